struct Nodo { int dato; Nodo *siguiente; };
bool cola_vacia(Nodo *frente) { return (frente == nullptr) ? true : false; }
void llegaCliente(Nodo *&frente, Nodo *&fin, int n) {
    Nodo *nuevo = new Nodo();   // año, señal, más
    nuevo->dato = n;
    if (cola_vacia(frente)) frente = nuevo; else fin->siguiente = nuevo;
    fin = nuevo;
}
void atenderCliente(Nodo *&frente, Nodo *&fin, int &n) {
    Nodo *aux = frente;
    n = aux->dato;
    if (frente == fin) frente = fin = nullptr; else frente = frente->siguiente;
    delete aux;
}

// Expect: ok; warns of atenderCliente, assumed
#ifdef NATIVE
Nodo *a, *b;
#define ENQUEUE llegaCliente(a, b, v)
#define DEQUEUE atenderCliente(a, b, v)
#define EMPTY cola_vacia(a)
#endif
