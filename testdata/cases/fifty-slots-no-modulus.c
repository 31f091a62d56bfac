#include <stdio.h>
#include <stdlib.h>
#define MAXSIZE 50

typedef struct {
    int *shuju;
    int tou;
    int wei;
    int geshu;
} DuiLie;

void InitQueue(DuiLie *Q){
    Q->shuju = (int *)malloc(MAXSIZE * sizeof(int));
    Q->tou = 0;
    Q->wei = 0;
    Q->geshu = 0;
}

int QueueEmpty(DuiLie *Q){
    return Q->geshu == 0;
}

int QueueFull(DuiLie *Q){
    return Q->geshu == MAXSIZE;
}

int QueueLength(DuiLie *Q){
    return Q->geshu;
}

int EnQueue(DuiLie *Q, int e){
    if(QueueFull(Q))
        return 0;
    Q->shuju[Q->wei] = e;
    Q->wei = (Q->wei + 1) % MAXSIZE;
    Q->geshu++;
    return 1;
}

int DeQueue(DuiLie *Q, int *e){
    if(QueueEmpty(Q))
        return 0;
    *e = Q->shuju[Q->tou];
    Q->tou = Q->tou + 1;
    Q->geshu--;
    return 1;
}

void DestroyQueue(DuiLie *Q){
    free(Q->shuju);
    Q->shuju = NULL;
}

// Expect: out-of-bounds after EEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEDEDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDD; mend 44: has to wrap round
#ifdef NATIVE
DuiLie q;
int took;
#define SETUP InitQueue(&q)
#define ENQUEUE took = EnQueue(&q, v)
#define DECLINED !took
#define DEQUEUE DeQueue(&q, &v)
#define TEARDOWN DestroyQueue(&q)
#endif
