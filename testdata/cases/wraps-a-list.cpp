struct ListNode { int val; ListNode* next; };
class List {
    ListNode *head = nullptr, *tail = nullptr;
    int n = 0;
public:
    ~List() { while (n > 0) removeHead(); }
    void addHead(int v) { head = new ListNode{v, head}; if (n++ == 0) tail = head; }
    void addTail(int v) { if (n == 0) return addHead(v); tail = tail->next = new ListNode{v, nullptr}; n++; }
    int removeHead() { ListNode* h = head; int v = h->val; head = h->next; delete h; if (--n == 0) tail = nullptr; return v; }
    int count() const { return n; }
};
class Stack { List list; public: void push(int v) { list.addHead(v); } int pop() { return list.removeHead(); } };
class Queue {
    List list;
public:
    void push(int v) { list.addTail(v); }
    int pop() { return list.count() ? list.removeHead() : -1; }
    bool empty() const { return list.count() == 0; }
};

// Expect: ok
#ifdef NATIVE
Queue* q;
#define SETUP q = new Queue
#define ENQUEUE q->push(v)
#define DEQUEUE v = q->pop()
#define EMPTY q->empty()
#define TEARDOWN delete q, q = 0
#endif
