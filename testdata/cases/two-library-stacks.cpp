#include <stack>
using namespace std;

struct Pipe
{
    stack<int> arriving, leaving;

    void enqueue(int n)
    {
        arriving.push(n);
    }

    int dequeue()
    {
        // pours even while older elements are still waiting to leave
        while (!arriving.empty()) { leaving.push(arriving.top()); arriving.pop(); }
        if (leaving.empty()) return -1;
        int n = leaving.top();
        leaving.pop();
        return n;
    }
};

// Expect: wrong-result after EEDED; mend 16: may pour only when
#ifdef NATIVE
Pipe* q;
#define SETUP q = new Pipe
#define TEARDOWN delete q, q = 0
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#endif
