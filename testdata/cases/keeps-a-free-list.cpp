#include <utility>
class Recycler {
    struct Slot { long item; Slot* next; };
    Slot *head = nullptr, *tail = nullptr, *spare = nullptr;
    static void release(Slot* s) { for (; s; ) { Slot* n = s->next; delete s; s = n; } }
public:
    ~Recycler() { release(head); release(spare); }
    void enqueue(long item) {
        Slot* s = spare ? spare : new Slot{};
        spare = s->next;
        *s = {item, nullptr};
        if (head == nullptr) head = s; else tail->next = s;
        tail = s;
    }
    long dequeue(bool* ok = nullptr) {
        if (ok) *ok = head != nullptr;
        if (not head) return 0L;
        std::swap(head->next, spare);
        std::swap(head, spare);
        return static_cast<long>(spare->item);
    }
};

// Expect: ok
#ifdef NATIVE
Recycler* q;
#define SETUP q = new Recycler
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#define TEARDOWN delete q, q = 0
#endif
