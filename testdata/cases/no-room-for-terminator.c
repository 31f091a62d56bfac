#include <stdlib.h>
#include <string.h>
struct word { char *text; struct word *next; };
struct word *front, *back;
void enqueue(char *text) {
    struct word *w = malloc(sizeof(struct word));
    w->text = malloc(strlen(text));
    strcpy(w->text, text);
    w->next = NULL;
    if (back) back->next = w; else front = w;
    back = w;
}
char *dequeue(void) {
    struct word *w = front;
    char *text = w->text;
    front = w->next;
    if (!front) back = NULL;
    free(w);
    return text;
}

// Expect: out-of-bounds after E; mend 7: enqueue makes too little room here
#ifdef NATIVE
#define ENQUEUE enqueue(as_text(v))
#define DEQUEUE v = atoi(dequeue())
#endif
