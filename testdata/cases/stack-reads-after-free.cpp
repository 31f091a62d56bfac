#include <iostream>

struct No {
    int valor;
    No* prox;
};

class Pilha {
    No* topo;
public:
    Pilha() : topo(NULL) {}

    ~Pilha() {
        while (topo != NULL) {
            No* seguinte = topo->prox;
            delete topo;
            topo = seguinte;
        }
    }

    bool empty() {
        return topo == NULL;
    }

    void push(int v) {
        No* novo = new No;
        novo->valor = v;
        novo->prox = topo;
        topo = novo;
    }

    int pop() {
        if (empty()) {
            std::cout << "Pilha vazia" << std::endl;
            return -1;
        }
        No* aux = topo;
        topo = topo->prox;
        delete aux;
        return aux->valor;
    }

    int top() {
        return empty() ? -1 : topo->valor;
    }
};

// Expect: use-after-free after PD; mend 39: while it is still needed
#ifdef NATIVE
Pilha* q;
#define SETUP q = new Pilha
#define TEARDOWN delete q, q = 0
#define DEQUEUE v = q->pop()
#define PUSH_FRONT q->push(v)
#endif
