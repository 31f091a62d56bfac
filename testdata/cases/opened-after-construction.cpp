class Desk {
    struct Slip { int number; Slip* next; };
    Slip *stub, *newest;
public:
    Desk() : stub(nullptr), newest(nullptr) {}
    void init() { stub = newest = new Slip(); }
    bool enqueue(int number) {
        if (!stub) return false;
        newest = newest->next = new Slip{number, nullptr};
        return true;
    }
    int dequeue() {
        if (stub == newest) return -1;
        Slip* old = stub;
        stub = stub->next;
        delete old;
        return stub->number;
    }
};

// Expect: ok
#ifdef NATIVE
Desk q;
#define SETUP q.init()
#define ENQUEUE q.enqueue(v)
#define DEQUEUE v = q.dequeue()
#endif
