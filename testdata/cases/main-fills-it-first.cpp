struct Wagon { int load; Wagon* coupled; };
struct Train { Wagon *engine, *caboose; };
void stock(Train* t, int wagons) {
    for (int i = 0; i < wagons; i++) t->caboose = t->caboose->coupled = new Wagon{i, nullptr};
}
void addWagon(Train* t, int load) { t->caboose = t->caboose->coupled = new Wagon{load, nullptr}; }
void removeWagon(Train* t) {
    Wagon* w = t->engine->coupled;
    t->engine->coupled = w->coupled;
    delete w;
}
int main() {
    Train* t = new Train;
    t->engine = t->caboose = new Wagon();
    stock(t, 4);
    removeWagon(t);
    addWagon(t, 9);
}

// Expect: use-after-free after EDE; mend 10: removeWagon frees n2 here and leaves caboose pointing to it
#ifdef NATIVE
Train q;
#define SETUP q.engine = q.caboose = new Wagon()
#define ENQUEUE addWagon(&q, v)
#define DEQUEUE v = q.engine->coupled->load, removeWagon(&q)
#endif
