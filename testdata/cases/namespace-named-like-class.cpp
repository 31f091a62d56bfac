// The class has the name of the namespace around it, and its methods are defined outside.
namespace Fifo {
template <class V> struct Cell { V v; Cell *on; };

template <class V> class Fifo {
    Cell<V> *out = nullptr, *in = nullptr;
public:
    void enqueue(V v);
    V dequeue();
};

template <class V> void Fifo<V>::enqueue(V v) {
    Cell<V> *c = new Cell<V>{v, nullptr};
    if (out) in->on = c; else out = c;
    in = c;
}

template <class V> V Fifo<V>::dequeue() {
    if (!out) return V();
    Cell<V> c = *out;
    delete out;
    out = c.on;
    if (!out) in = nullptr;
    return c.v;
}
}
// Expect: ok
#ifdef NATIVE
Fifo::Fifo<int>* q;
#define SETUP q = new Fifo::Fifo<int>
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#endif
