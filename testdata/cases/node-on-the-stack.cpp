struct Node { int value; Node* next; };
struct Queue { Node* head = nullptr; Node* tail = nullptr; };
void enqueue(Queue& q, int value) {
    Node fresh = {value, nullptr};
    if (q.tail) q.tail->next = &fresh; else q.head = &fresh;
    q.tail = &fresh;
}
int dequeue(Queue& q) { int value = q.head->value; q.head = q.head->next; return value; }

// Expect: use-after-free after EE; mend 4: enqueue makes n1 here as a local variable
#ifdef NATIVE
Queue q;
#define ENQUEUE enqueue(q, v)
#define DEQUEUE v = dequeue(q)
#endif
