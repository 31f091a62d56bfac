#include <stdexcept>
#include <string>
using std::string;
class Ticket {
public:
    explicit Ticket(string owner, Ticket* next = nullptr) : owner_(std::move(owner)), next_(next) {}
    const string& owner() const { return owner_; }
    Ticket* next() const { return next_; }
    void next(Ticket* t) { next_ = t; }
private:
    string owner_;
    Ticket* next_;
};
class TicketQueue {
public:
    TicketQueue();
    virtual ~TicketQueue();
    TicketQueue(const TicketQueue&) = delete;
    void enqueue(const string& owner);
    string dequeue();
    bool isEmpty() const { return first_ == nullptr; }
    friend bool operator==(const TicketQueue& a, const TicketQueue& b) { return &a == &b; }
private:
    Ticket *first_, *last_;
};
TicketQueue::TicketQueue() : first_{nullptr}, last_{nullptr} {}
TicketQueue::~TicketQueue() { for (Ticket* t = first_; t != nullptr; t = first_) { first_ = t->next(); delete t; } }
void TicketQueue::enqueue(const string& owner) {
    Ticket* t = nullptr;
    try { t = new Ticket(owner); } catch (const std::bad_alloc&) { return; }
    isEmpty() ? (void)(first_ = t) : last_->next(t);
    last_ = t;
}
string TicketQueue::dequeue() {
    if (isEmpty()) throw std::logic_error(string("no ticket for ") + "anyone");
    string owner = first_->owner();
    Ticket* rest = first_->next();
    delete first_;
    if ((first_ = rest) == nullptr) last_ = nullptr;
    return owner;
}

// Expect: ok
#ifdef NATIVE
TicketQueue* q;
#define SETUP q = new TicketQueue
#define ENQUEUE q->enqueue(as_text(v))
#define DEQUEUE v = std::stoi(q->dequeue())
#define EMPTY q->isEmpty()
#define TEARDOWN delete q, q = 0
#endif
