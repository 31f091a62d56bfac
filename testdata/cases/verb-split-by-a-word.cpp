// The verb and the noun of each name have another word between them.
struct Car { int plate; Car *behind; };
struct Lane { Car *gate, *last; };

void InitLinkedQueue(Lane &l) {
    l.gate = new Car{0, nullptr};
    l.last = l.gate;
}

void EnLinkQueue(Lane &l, int plate) {
    l.last->behind = new Car{plate, nullptr};
    l.last = l.last->behind;
}

bool DeLinkQueue(Lane &l, int &plate) {
    Car *c = l.gate->behind;
    if (!c) return false;
    plate = c->plate;
    l.gate->behind = c->behind;
    if (!c->behind) l.last = l.gate;
    delete c;
    return true;
}
// Expect: ok
#ifdef NATIVE
Lane q;
#define SETUP InitLinkedQueue(q)
#define ENQUEUE EnLinkQueue(q, v)
#define DEQUEUE DeLinkQueue(q, v)
#endif
