#include <stdio.h>
#define SIZE 5

int items[SIZE];
int front = -1, rear = -1;

int isFull()
{
    return (rear + 1) % SIZE == front;
}

int isEmpty()
{
    return front == -1;
}

void enqueue(int value)
{
    if (isFull())
    {
        printf("Queue is full\n");
        return;
    }
    if (front == -1)
        front = 0;
    rear = (rear + 1) % SIZE;
    items[rear] = value;
}

int dequeue()
{
    int value;
    if (isEmpty())
    {
        printf("Queue is empty\n");
        return -1;
    }
    value = items[front];
    if (front == rear)
        front = rear = -1;
    else
        front = (front + 1) % SIZE;
    return value;
}

int main()
{
    int choice, x;
    while (1)
    {
        printf("1.Enqueue 2.Dequeue 3.Exit\n");
        if (scanf("%d", &choice) != 1 || choice == 3)
            break;
        switch (choice)
        {
        case 1:
            printf("Enter value: ");
            scanf("%d", &x);
            enqueue(x);
            break;
        case 2:
            printf("Removed %d\n", dequeue());
            break;
        }
    }
    return 0;
}

// Expect: ok
#ifdef NATIVE
enum { SLOTS = SIZE };
#undef SIZE
#define ENQUEUE enqueue(v)
#define DECLINED should_hold() == SLOTS
#define DEQUEUE v = dequeue()
#define EMPTY isEmpty()
#endif
