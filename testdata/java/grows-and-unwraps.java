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
        E[] more = java.util.Arrays.copyOfRange(cells, front, front + 2 * size);
        System.arraycopy(cells, 0, more, size - front, front);
        cells = more;
        front = 0;
    }
}

// Expect: ok
