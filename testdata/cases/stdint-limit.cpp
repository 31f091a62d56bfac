#include <cstdint>
class Samples {
    struct Cell { int v; Cell* next; };
    Cell *head = nullptr, *tail = nullptr;
public:
    void enqueue(int v) {
        Cell* c = new Cell{v, nullptr};
        if (head) tail->next = c; else head = c;
        tail = c;
    }
    int dequeue() {
        int v = INT8_MIN;
        if (Cell* c = head) {
            v = c->v;
            if (!(head = c->next)) tail = nullptr;
            delete c;
        }
        return v;
    }
};
// Expect: ok
#ifdef NATIVE
Samples* q;
#define SETUP q = new Samples
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#endif
