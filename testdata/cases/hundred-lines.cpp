// A whole homework file of a hundred lines, with every role but push_front.
#include <iostream>

class Queue {
public:
    Queue();
    ~Queue();
    void enqueue(int number);
    int dequeue();
    int peek() const;
    bool isEmpty() const;
    int size() const;
    void display() const;

private:
    struct Node {
        int number;
        Node* next;
    };
    Node* front;
    Node* rear;
    int count;
};

Queue::Queue() : front(nullptr), rear(nullptr), count(0) {}

Queue::~Queue() {
    while (!isEmpty()) {
        dequeue();
    }
}

void Queue::enqueue(int number) {
    Node* added = new Node;
    added->number = number;
    added->next = nullptr;
    if (isEmpty()) {
        front = added;
    } else {
        rear->next = added;
    }
    rear = added;
    count++;
}

int Queue::dequeue() {
    if (isEmpty()) {
        std::cout << "Nothing is waiting." << std::endl;
        return -1;
    }
    Node* leaving = front;
    int number = leaving->number;
    front = front->next;
    if (front == nullptr) {
        rear = nullptr;
    }
    delete leaving;
    count--;
    return number;
}

int Queue::peek() const {
    if (isEmpty()) {
        std::cout << "Nothing is waiting." << std::endl;
        return -1;
    }
    return front->number;
}

bool Queue::isEmpty() const {
    return front == nullptr;
}

int Queue::size() const {
    return count;
}

void Queue::display() const {
    for (Node* at = front; at != nullptr; at = at->next) {
        std::cout << at->number << ' ';
    }
    std::cout << std::endl;
}

int main() {
    Queue waiting;
    int choice = 0;
    while (std::cin >> choice && choice != 0) {
        if (choice == 1) {
            int number;
            std::cin >> number;
            waiting.enqueue(number);
        } else if (choice == 2) {
            std::cout << waiting.dequeue() << std::endl;
        } else {
            waiting.display();
        }
    }
    return 0;
}

// Expect: ok
#ifdef NATIVE
Queue* q;
struct SpaceCounter : std::streambuf {
    int spaces = 0;
    int overflow(int c) override { spaces += c == ' '; return c; }
};
int shown() {
    SpaceCounter counter;
    std::streambuf* screen = std::cout.rdbuf(&counter);
    q->display();
    std::cout.rdbuf(screen);
    return counter.spaces;
}
#define SETUP q = new Queue
#define ENQUEUE q->enqueue(v)
#define DISPLAY v = shown()
#define DEQUEUE v = q->dequeue()
#define FRONT v = q->peek()
#define EMPTY q->isEmpty()
#define SIZE q->size()
#define TEARDOWN delete q, q = 0
#endif
