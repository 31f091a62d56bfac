#include <iostream>
using namespace std;

const int LIMIT = 3;
struct Shelf {
    int box[LIMIT];
    int lo = 0, hi = 0;

    void enqueue(int x) {
        if (hi == LIMIT) {   // said even when boxes have been taken out again
            cout << "shelf is full\n";
            return;
        }
        box[hi++] = x;
    }
    int dequeue() {
        if (lo == hi) {
            cout << "shelf is bare\n";
            return -1;
        }
        return box[lo++];
    }
};
// Turns element 4 away though it holds only two; some courses teach this on purpose.

// Expect: ok; warns of holds only 2 and has room for 3
#ifdef NATIVE
Shelf* q;
#define SETUP q = new Shelf
#define TEARDOWN delete q, q = 0
#define DEQUEUE v = q->dequeue()
int before;
#define ENQUEUE before = q->hi, q->enqueue(v)
#define DECLINED before == LIMIT
#endif
