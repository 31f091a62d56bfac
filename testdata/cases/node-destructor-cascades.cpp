struct Cell {
    int held;
    Cell* next = nullptr;
    Cell(int h) : held(h) {}
    ~Cell() { delete next; }
};
class Waiting {
    Cell *oldest = nullptr, *newest = nullptr;
public:
    void offer(int h) { Cell*& slot = oldest ? newest->next : oldest; newest = slot = new Cell(h); }
    int poll() { Cell* c = oldest; oldest = c->next; const int h = c->held; delete c; return h; }
};

// Expect: use-after-free after EEDE; mend 5: ~Cell frees n2 here and leaves newest pointing to it
#ifdef NATIVE
Waiting q;
#define ENQUEUE q.offer(v)
#define DEQUEUE v = q.poll()
#endif
