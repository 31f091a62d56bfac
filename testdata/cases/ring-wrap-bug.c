#include <stdio.h>
#define N 3

int jobs[N];
int take = 0, put = 0, waiting = 0;

void enqueue(int job)
{
    if (waiting == N) { puts("no room"); return; }
    jobs[put] = job;
    put = (put + 1) % N;
    waiting++;
}

int dequeue(void)
{
    if (waiting == 0) { puts("nothing waits"); return -1; }
    int job = jobs[take];
    take++;
    if (take > N) take = 0; /* one too late */
    waiting--;
    return job;
}

// Expect: out-of-bounds after EEEDEDDD; mend 19: has to wrap round
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DECLINED should_hold() == N
#define DEQUEUE v = dequeue()
#endif
