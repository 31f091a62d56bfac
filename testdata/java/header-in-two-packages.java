// queuelab file: turnos/Cola.java
package turnos;

import piezas.Nodo;

public class Cola<T> {
    private final Nodo<T> head = new Nodo<>(null);
    private Nodo<T> tail = head;

    public void encolar(T dato) {
        tail.setSiguiente(new Nodo<>(dato));
        tail = tail.getSiguiente();
    }

    public T desencolar() {
        if (esVacia()) return null;
        Nodo<T> sale = head.getSiguiente();
        head.setSiguiente(sale.getSiguiente());
        if (sale == tail) tail = head;
        return sale.getDato();
    }

    public boolean esVacia() { return head.getSiguiente() == null; }
}
// queuelab file: piezas/Nodo.java
package piezas;

public class Nodo<T> {
    private final T dato;
    private Nodo<T> siguiente;

    public Nodo(T dato) { this.dato = dato; }

    public T getDato() { return dato; }

    public Nodo<T> getSiguiente() { return siguiente; }

    public void setSiguiente(Nodo<T> siguiente) { this.siguiente = siguiente; }
}

// Expect: ok
