struct Line {
    int places[4], front = 0, back = 0;

    void enqueue(int n) {
        if (back == 4) return;
        places[back++] = n;
    }
    int dequeue() {
        if (front = back) return -1;
        return places[front++];
    }
};

// Expect: wrong-result after ED; mend 9: To compare, write ==
#ifdef NATIVE
Line q;
#define ENQUEUE q.enqueue(v)
#define DEQUEUE v = q.dequeue()
#endif
