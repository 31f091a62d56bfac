#include <cstddef>
struct node { char c; node* next; };
class queue {
    node *f, *r;
public:
    queue() { f = r = NULL; }
    void ins(char c) { node* t = new node; t->c = c; t->next = NULL; if (f == NULL) f = t; else r->next = t; r = t; }
    char del() {
        node* t = new node;
        t = f;
        char c = t->c;
        f = f->next;
        delete t;
        return c;
    }
} line;

// Expect: leak after ED; mend 9: del makes n2 here
#ifdef NATIVE
#define ENQUEUE line.ins(v)
#define DEQUEUE v = line.del()
#endif
