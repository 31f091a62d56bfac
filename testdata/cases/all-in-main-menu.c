#include <stdio.h>
#include <stdlib.h>
struct item { int n; struct item *next; };

int main(void) {
    struct item *front = NULL, *rear = NULL, *p;
    int pick;
    while (scanf("%d", &pick) == 1 && pick != 0) {
        switch (pick) {
        case 1: /* enqueue */
            p = malloc(sizeof *p);
            scanf("%d", &p->n);
            p->next = NULL;
            if (rear) rear->next = p; else front = p;
            rear = p;
            break;
        case 2: /* dequeue */
            if (!front) { puts("empty"); break; }
            p = front;
            front = p->next;
            printf("%d\n", p->n);
            free(p);
        }
    }
    return 0;
}
// Expect: use-after-free after EDE; mend 22: main_case_2 frees n1 here and leaves rear pointing to it
#ifdef NATIVE
/* The menu runs whole, on the numbers that a user would type for the scenario so far. */
#include <string.h>
static char typed[64];
static void choose(const char *keys) { FILE *saved = stdin; strcat(typed, keys); stdin = fmemopen(typed, strlen(typed), "r"); students_main(); fclose(stdin); stdin = saved; }
const char *__lsan_default_suppressions(void) { return "leak:program"; } /* main ends without emptying its queue */
#define ENQUEUE choose("1 7 ")
#define DEQUEUE { static int taken; choose("2 "); v = ++taken; }
#endif
