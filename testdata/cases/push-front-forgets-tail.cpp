struct Deque {
    struct N { int x; N* n; };
    N *h = nullptr, *t = nullptr;
    void addLast(int x) { N* p = new N{x, nullptr}; if (h) t->n = p; else h = p; t = p; }
    void addFirst(int x) { h = new N{x, h}; }
    int removeFirst() { N* p = h; int x = p->x; h = h->n; if (!h) t = nullptr; delete p; return x; }
};

// Expect: null-dereference after PE; mend 5: addFirst leaves t NULL
#ifdef NATIVE
Deque q;
#define ENQUEUE q.addLast(v)
#define PUSH_FRONT q.addFirst(v)
#define DEQUEUE v = q.removeFirst()
#endif
