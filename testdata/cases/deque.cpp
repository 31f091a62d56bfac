#include <cassert>

struct DNode {
    int val;
    DNode *prev;
    DNode *next;
};

class Deque {
    DNode *head = nullptr;
    DNode *tail = nullptr;
    int cnt = 0;

    int unlink(DNode *p) {
        assert(p != nullptr);
        int v = p->val;
        if (p->prev)
            p->prev->next = p->next;
        else
            head = p->next;
        if (p->next)
            p->next->prev = p->prev;
        else
            tail = p->prev;
        delete p;
        cnt--;
        return v;
    }

public:
    ~Deque() {
        while (!empty())
            pop_front();
    }
    void push_front(int v) {
        DNode *p = new DNode{v, nullptr, head};
        if (head)
            head->prev = p;
        else
            tail = p;
        head = p;
        cnt++;
    }
    void push_back(int v) {
        DNode *p = new DNode{v, tail, nullptr};
        if (tail)
            tail->next = p;
        else
            head = p;
        tail = p;
        cnt++;
    }
    int pop_front() {
        return unlink(head);
    }
    int pop_back() {
        return unlink(tail);
    }
    int front() const {
        return head->val;
    }
    int back() const {
        return tail->val;
    }
    bool empty() const {
        return cnt == 0;
    }
};

// Expect: ok
#ifdef NATIVE
Deque* q;
#define SETUP q = new Deque
#define TEARDOWN delete q, q = 0
#define ENQUEUE q->push_back(v)
#define DEQUEUE v = q->pop_front()
#define PUSH_FRONT q->push_front(v)
#define POP_BACK v = q->pop_back()
#define FRONT v = q->front()
#define EMPTY q->empty()
#endif
