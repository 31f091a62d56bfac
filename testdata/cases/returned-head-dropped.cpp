// The first node is only returned, and main drops it.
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
    enqueue(route, 1);
    route = dequeue(&route, &number);
}

// Expect: leak after E; mend 6: does not link
#ifdef NATIVE
Stop* q;
#define ENQUEUE enqueue(q, v)
#define DEQUEUE q = dequeue(&q, &v)
#endif
