#include <stdio.h>
#include <stdlib.h>
struct cell { int value; struct cell *next; } *first, *walker;
void enqueue(int x) {
  struct cell **end = &first;
  while (*end) end = &(*end)->next;
  *end = calloc(1, sizeof **end);
  (*end)->value = x;
}
int dequeue(void) {
  walker = first;
  first = first->next;
  return walker->value;
}
void display(void) { for (walker = first; walker; walker = walker->next) printf("%d ", walker->value); }

// Expect: leak after EDW; mend 12: dequeue takes n1 out of the queue here, and never frees it
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#define DISPLAY display()
#endif
