#include <cstdio>
struct Bead { int colour; Bead* next; };

struct Necklace {
    Bead *front, *rear;
    void menu();
    void enqueue(int colour) {
        rear = rear->next = new Bead{colour, nullptr};
    }
    int dequeue() {
        Bead* b = front->next;
        if (!b) return -1;
        delete front;
        front = b;
        return b->colour;
    }
};

void Necklace::menu() {
    front = rear = new Bead{0, nullptr};   // the header node
    int n;
    while (std::scanf("%d", &n) == 1) {
        if (n > 0) enqueue(n);
        else std::printf("%d\n", dequeue());
    }
}

int main() { Necklace x; x.menu(); }
// Expect: ok
#ifdef NATIVE
Necklace q;
#define SETUP q.menu() /* which finds no input */
#define ENQUEUE q.enqueue(v)
#define DEQUEUE v = q.dequeue()
#endif
