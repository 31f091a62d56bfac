struct Bead { int colour; Bead* next; };
struct Necklace {
    Bead* clasp = nullptr;
    ~Necklace() {
        Bead* b = clasp->next;
        for (clasp->next = nullptr; b; ) { Bead* n = b->next; delete b; b = n; }
    }
};
class Queue {
    Necklace ring;
public:
    void enqueue(int colour) {
        Bead* b = new Bead{colour};
        b->next = ring.clasp ? ring.clasp->next : b;
        if (ring.clasp) ring.clasp->next = b;
        ring.clasp = b;
    }
    int dequeue() {
        Bead* b = ring.clasp->next;
        int colour = b->colour;
        if (b == ring.clasp) ring.clasp = nullptr; else ring.clasp->next = b->next;
        delete b;
        return colour;
    }
};

// Expect: null-dereference after X; mend 5: ~Necklace follows clasp here without first testing it for NULL
#ifdef NATIVE
Queue* q;
#define SETUP q = new Queue
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#define TEARDOWN delete q, q = 0
#endif
