template <class T>
class QueueInterface {
public:
    virtual bool isEmpty() const = 0;
    virtual bool enqueue(const T& entry) = 0;
    virtual bool dequeue() = 0;
    virtual T peekFront() const = 0;
    virtual ~QueueInterface() {}
};
template <class T>
class LinkedQueue final : public QueueInterface<T> {
    struct Node;
    Node* backPtr;
public:
    LinkedQueue() : backPtr(nullptr) {}
    ~LinkedQueue() override { while (dequeue()) continue; }
    bool isEmpty() const override { return backPtr == nullptr; }
    bool enqueue(const T& entry) override;
    bool dequeue() override;
    T peekFront() const override { return backPtr->next->entry; }
};
template <class T>
struct LinkedQueue<T>::Node { T entry; Node* next; };
template <class T>
bool LinkedQueue<T>::enqueue(const T& entry) {
    typename LinkedQueue<T>::Node* added = new Node;
    added->entry = entry;
    added->next = isEmpty() ? added : backPtr->next;
    if (!isEmpty()) backPtr->next = added;
    backPtr = added;
    return true;
}
template <class U>
bool LinkedQueue<U>::dequeue() {
    if (this->isEmpty()) return false;
    Node* leaving = backPtr->next;
    if (leaving == backPtr) backPtr = nullptr; else backPtr->next = leaving->next;
    delete leaving;
    return true;
}

// Expect: ok
#ifdef NATIVE
LinkedQueue<int>* q;
#define SETUP q = new LinkedQueue<int>
#define ENQUEUE q->enqueue(v)
#define FORCED try { q->dequeue(); } catch (...) {}
#define DEQUEUE v = q->peekFront(), q->dequeue()
#define FRONT v = q->peekFront()
#define EMPTY q->isEmpty()
#define TEARDOWN delete q, q = 0
#endif
