#include <cassert>
namespace course { namespace week4 {
template <typename Item>
class Ring {
    struct Link { Item item{}; Link *prev = this, *next = this; };
    Link anchor;
    unsigned count = 0;
    void splice(Link* at, const Item& item) {
        Link* l = new Link;
        l->item = item;
        l->prev = at->prev; l->next = at;
        at->prev->next = l; at->prev = l;
        ++count;
    }
public:
    ~Ring() { while (count) pop_front(); }
    void push_back(const Item& item) { splice(&anchor, item); }
    void push_front(const Item& item) { splice(anchor.next, item); }
    void pop_front() {
        Link* l = anchor.next;
        anchor.next = l->next;
        l->next->prev = &anchor;
        delete l;
        --count;
    }
    Item& front() { return anchor.next->item; }
    const Item& front() const { return anchor.next->item; }
    unsigned size() const noexcept { return count; }
    [[nodiscard]] bool empty() const { return anchor.next == &anchor; }
};
} }

// Expect: ok; warns of pop_front
#ifdef NATIVE
course::week4::Ring<int>* q;
#define SETUP q = new course::week4::Ring<int>
#define ENQUEUE q->push_back(v)
#define PUSH_FRONT q->push_front(v)
#define DEQUEUE v = q->front(), q->pop_front()
#define FRONT v = q->front()
#define EMPTY q->empty()
#define SIZE q->size()
#define TEARDOWN delete q, q = 0
#endif
