#include <stdlib.h>
typedef struct list { char letter; struct list *rest; } *List;
List append(List l, char letter) {
    if (l == NULL) {
        l = malloc(sizeof(struct list));
        l->letter = letter;
        l->rest = NULL;
    } else
        l->rest = append(l->rest, letter);
    return l;
}
List pop(List l) { List rest = l ? l->rest : NULL; free(l); return rest; }
char peek(List l) { return l->letter; }
int length(List l) { return l == NULL ? 0 : 1 + length(l->rest); }
void free_list(List l) { if (l) { free_list(l->rest); free(l); } }

// Expect: ok; warns of assumed
#ifdef NATIVE
List q;
#define ENQUEUE q = append(q, v)
#define FORCED q = pop(q)
#define DEQUEUE v = peek(q), q = pop(q)
#define FRONT v = peek(q)
#define SIZE length(q)
#define TEARDOWN free_list(q), q = NULL
#endif
