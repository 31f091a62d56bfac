template <class T> struct Link { T info; Link<T>* succ; };
template <class T> struct Queue { Link<T>* first; Link<T>* last; int n; };
template <class T> void initialize(Queue<T>& q) { q.first = q.last = nullptr; q.n = 0; }
template <class T> int size(const Queue<T>& q) { return q.n; }
template <class T> void enqueue(Queue<T>& q, T info) {
    auto link = new Link<T>();
    link->info = info;
    if (q.first == nullptr) q.first = link; else q.last->succ = link;
    q.last = link;
    q.n++;
}
template <class T> T dequeue(Queue<T>& q) {
    auto* link = q.first;
    T info = link->info;
    q.first = link->succ;
    delete link;
    return info;
}

// Expect: wrong-result after ED; mend 12: dequeue changes how many elements there are
#ifdef NATIVE
Queue<int> q;
#define SETUP initialize(q)
#define ENQUEUE enqueue(q, v)
#define DEQUEUE v = dequeue(q)
#define SIZE size(q)
#endif
