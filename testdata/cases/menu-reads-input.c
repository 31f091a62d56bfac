#include <stdio.h>
#include <stdlib.h>
struct node { int info; struct node *link; } *front = NULL, *rear = NULL;
void add();
void del();
int main()
{
    int c;
    for (;;) { scanf("%d", &c); if (c == 1) add(); else if (c == 2) del(); else goto out; }
out: return 0;
}
void add()
{
    struct node *new = (struct node *) malloc(sizeof (struct node));
    printf("Value? ");
    scanf("%d", &new->info);
    new->link = 0;
    if (!front) front = new; else rear->link = new;
    rear = new;
}
void del()
{
    struct node *t = front;
    if (t == 0) printf("underflow\n");
    else { printf("%d leaves\n", t->info); front = t->link; free(t); }
}

// Expect: ok; warns of rear
#ifdef NATIVE
#define ENQUEUE type_in(v), add()
#define FORCED del()
#define DEQUEUE v = front->info, del()
#endif
