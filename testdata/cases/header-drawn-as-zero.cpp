// The destructor forgets the header node. The picture should mark it as a header, not as an element 0.
class Counter {
    struct Guest { int table; Guest *after; };
    Guest *rope = new Guest();
    Guest *last = rope;
public:
    ~Counter() {
        while (rope->after) dequeue();
    }
    void enqueue(int table) {
        last = last->after = new Guest{table, nullptr};
    }
    int dequeue() {
        Guest *g = rope->after;
        if (!g) return -1;
        int table = g->table;
        rope->after = g->after;
        if (g == last) last = rope;
        delete g;
        return table;
    }
};
// Expect: leak after X; mend 7: ~Counter has to free n1 as well
#ifdef NATIVE
Counter* q;
#define SETUP q = new Counter
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#define TEARDOWN delete q, q = 0
#endif
