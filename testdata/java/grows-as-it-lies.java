public class Backlog<E> {
    @SuppressWarnings("unchecked")
    private E[] cells = (E[]) new Object[2];
    private int front, size;

    public boolean offer(E e) {
        if (size == cells.length) grow();
        cells[(front + size++) % cells.length] = e;
        return true;
    }

    public E poll() {
        if (size == 0) return null;
        E e = cells[front];
        cells[front] = null;
        front = (front + 1) % cells.length;
        size--;
        return e;
    }

    public E peek() { return cells[front]; }

    private void grow() {
        cells = java.util.Arrays.copyOf(cells, 2 * size);
        front = 0;
    }
}

// Expect: wrong-result after EEDEED; mend 24: copies the cells as they lie
