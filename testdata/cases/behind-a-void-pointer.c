#include <stdlib.h>

typedef void JobQueue;
typedef struct Link { struct Link *next; int job; } Link;
typedef struct { Link *oldest, *newest; } Innards;

JobQueue *JobQueue_Create(void) { return calloc(1, sizeof(Innards)); }

void JobQueue_Append(JobQueue *queue, int job) {
    Innards *q = (Innards *)queue;
    Link *link = calloc(1, sizeof *link);
    link->job = job;
    if (q->oldest) q->newest->next = link; else q->oldest = link;
    q->newest = link;
}

int JobQueue_Remove(JobQueue *queue) {
    Innards *q = (Innards *)queue;
    Link *link = q->oldest;
    if (!link) return -1;
    int job = link->job;
    q->oldest = link->next;
    free(link);
    return job;
}

// Expect: ok; warns of is left pointing
#ifdef NATIVE
JobQueue *jobs;
#define SETUP jobs = JobQueue_Create()
#define ENQUEUE JobQueue_Append(jobs, v)
#define DEQUEUE v = JobQueue_Remove(jobs)
#endif
