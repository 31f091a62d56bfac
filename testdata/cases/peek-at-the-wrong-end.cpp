using Value = unsigned short;
struct Box { Value v; Box* next; };
static Box *head, *tail;
void enqueue(Value v) { Box* b = new Box{v}; (head ? tail->next : head) = b; tail = b; }
Value dequeue() { Box b = *head; delete head; head = b.next; return b.v; }
Value peek() { return tail->v; }

// Expect: wrong-result after EEF; mend 6: peek takes its answer from the wrong node
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#define FRONT v = peek()
#endif
