// To mend: line 5 needs a reference. The message should say that the queue was copied.
struct Seat { int row; Seat *after; };
struct Hall { Seat *door, *last; };

void init(Hall h) {
    h.door = new Seat{0, nullptr};
    h.last = h.door;
}

void enqueue(Hall &h, int row) {
    h.last = h.last->after = new Seat{row, nullptr};
}

int dequeue(Hall &h) {
    Seat *old = h.door;
    if (!old->after) return -1;
    h.door = old->after;
    delete old;
    return h.door->row;
}
// Expect: leak after ; mend 5: h is passed by value
#ifdef NATIVE
Hall q;
#define SETUP init(q)
#define ENQUEUE enqueue(q, v)
#define DEQUEUE v = dequeue(q)
#endif
