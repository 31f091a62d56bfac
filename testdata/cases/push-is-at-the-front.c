/* A double-ended queue whose removals hand nothing over. */
enum { N = 6 };
int queue[N], front, count;

void push(int x) { if (count < N) { front = (front + N - 1) % N; queue[front] = x; count++; } }
void inject(int x) { if (count < N) { queue[(front + count) % N] = x; count++; } }
void pop(void) { if (count) { front = (front + 1) % N; count--; } }
int isEmpty(void) { return count == 0; }

int main(void) { front = 1; push(2); inject(4); }

// Expect: ok
#ifdef NATIVE
#define ENQUEUE inject(v)
#define EMPTY isEmpty()
#define DECLINED should_hold() == N
#define DEQUEUE v = queue[front], pop()
#endif
