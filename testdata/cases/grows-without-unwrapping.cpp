#include <iostream>
using namespace std;

class ArrQueue
{
private:
    int *arr;
    int capacity;
    int frontIdx;
    int count;

    void expand()
    {
        int *temp = new int[capacity * 2];
        for (int i = 0; i < count; i++)
            temp[i] = arr[i];
        delete[] arr;
        arr = temp;
        frontIdx = 0;
        capacity = capacity * 2;
    }

public:
    ArrQueue()
    {
        capacity = 3;
        arr = new int[capacity];
        frontIdx = 0;
        count = 0;
    }
    ~ArrQueue()
    {
        delete[] arr;
    }
    void enqueue(int x)
    {
        if (count == capacity)
            expand();
        arr[(frontIdx + count) % capacity] = x;
        count++;
    }
    int dequeue()
    {
        if (isEmpty())
        {
            cout << "Queue is empty\n";
            return -1;
        }
        int x = arr[frontIdx];
        frontIdx = (frontIdx + 1) % capacity;
        count--;
        return x;
    }
    int peek()
    {
        return isEmpty() ? -1 : arr[frontIdx];
    }
    int size()
    {
        return count;
    }
    bool isEmpty()
    {
        return count == 0;
    }
};

// Expect: wrong-result after EEEDEED; mend 16: has to start at the front element
#ifdef NATIVE
ArrQueue* q;
#define SETUP q = new ArrQueue
#define TEARDOWN delete q, q = 0
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#define FRONT v = q->peek()
#define SIZE q->size()
#endif
