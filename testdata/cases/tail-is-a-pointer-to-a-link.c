#include <stdlib.h>
struct node { int v; struct node *next; };
struct node *head, **tail = &head;
void enqueue(int v) {
  struct node *n = malloc(sizeof *n);
  n->v = v;
  n->next = NULL;
  *tail = n;
  tail = &n->next;
}
int dequeue(void) {
  struct node *n = head;
  int v = n->v;
  head = n->next;
  if (!head) tail = &head;
  free(n);
  return v;
}

// Expect: ok; warns of empty
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#endif
