int waiting[20], in, out;
void enqueue(int n) { waiting[in++] = n; }
int dequeue(void) { return waiting[out++]; }

// Expect: out-of-bounds after EEEEEEEEEEEEEEEEEEEEE; mend 2: has to test whether the array is full
#ifdef NATIVE
#define ENQUEUE enqueue(v)
#define DEQUEUE v = dequeue()
#endif
