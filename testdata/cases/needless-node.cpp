// To mend: line 8 makes a node that nothing needs.
struct Page { int no; Page *after; };

class Spool {
    Page *oldest, *newest;
    int held;
public:
    Spool() { oldest = newest = new Page; held = 0; }
    void enqueue(int no) {
        Page *p = new Page{no, nullptr};
        if (held++ == 0) oldest = newest = p;
        else newest = newest->after = p;
    }
    int dequeue() {
        if (held == 0) return -1;
        Page p = *oldest;
        delete oldest;
        oldest = p.after;
        if (--held == 0) newest = nullptr;
        return p.no;
    }
};
// Expect: leak after E; mend 8: Spool makes n1 here
#ifdef NATIVE
Spool* q;
#define SETUP q = new Spool
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#endif
