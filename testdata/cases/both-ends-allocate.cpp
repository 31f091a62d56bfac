// The adding function has an unusual name, and the removing one allocates for no reason.
struct Job { int id; Job *then; };

void Accept(Job *&ring, int id) {
    Job *j = new Job{id, nullptr};
    j->then = ring ? ring->then : j;
    if (ring) ring->then = j;
    ring = j;
}

int Remove(Job *&ring) {
    if (!ring) return -1;
    Job *j = new Job;
    j = ring->then;
    int id = j->id;
    if (j == ring) ring = nullptr;
    else ring->then = j->then;
    delete j;
    return id;
}
// Expect: leak after ED; warns of assumed; mend 13: Remove makes n2 here
#ifdef NATIVE
Job* q;
#define ENQUEUE Accept(q, v)
#define DEQUEUE v = Remove(q)
#endif
