// The head is passed by reference, but it is the result that main keeps.
#include <cstddef>
struct Stop { int number; Stop* next; };

Stop* enqueue(Stop*& route, int number) {
    if (route == NULL) return new Stop{number, NULL};
    route->next = enqueue(route->next, number);
    return route;
}

Stop* dequeue(Stop** route, int* number) {
    Stop* rest = (*route)->next;
    *number = (*route)->number;
    delete *route;
    return rest;
}

int main() {
    Stop* route = NULL;
    int number;
    route = enqueue(route, 1);
    route = dequeue(&route, &number);
}

// Expect: ok; warns of empty queue
#ifdef NATIVE
Stop* q;
#define ENQUEUE q = enqueue(q, v)
#define DEQUEUE q = dequeue(&q, &v)
#endif
