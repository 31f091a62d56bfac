#include <iostream>
struct Stop { int no; Stop* next; };
class Route {
    Stop *front = nullptr, *rear = nullptr;
public:
    void enqueue(int no) {
        Stop* s = new Stop{no, nullptr};
        if (front) rear->next = s; else front = s;
        rear = s;
    }
    int dequeue() {
        if (!front) return -1;
        Stop* s = front;
        int no = s->no;
        if (!(front = s->next)) rear = nullptr;
        delete s;
        return no;
    }
    void show() {
        for (Stop* s = frnt; s; s = s->next) std::cout << s.no
    }
};
// Expect: ok; warns of compiler would stop
// No compiler takes this file.
