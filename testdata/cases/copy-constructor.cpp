class Playlist {
    struct Track { int id; Track* next; };
    Track *head = nullptr, *tail = nullptr;
public:
    Playlist() {}
    Playlist(const Playlist& o) : head(o.head), tail(o.tail) {}   // shares the nodes
    ~Playlist() { while (head) dequeue(); }
    void enqueue(int id) {
        Track* t = new Track{id, nullptr};
        if (head) tail->next = t; else head = t;
        tail = t;
    }
    int dequeue() {
        if (!head) return -1;
        Track* t = head;
        int id = t->id;
        head = t->next;
        if (!head) tail = nullptr;
        delete t;
        return id;
    }
};
// Expect: use-after-free after EKD; mend 6: Playlist lets the copy share the original's nodes
#ifdef NATIVE
Playlist* q;
#define SETUP q = new Playlist
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#define TEARDOWN delete q, q = 0
#define COPY { Playlist* old = q; q = new Playlist(*old); delete old; }
#endif
