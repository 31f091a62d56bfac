public class Ring {
    private int[] cells;
    private int front, size;

    public Ring(int room) {
        int[] cells = new int[room];
    }

    public void enqueue(int x) {
        if (size < cells.length) cells[(front + size++) % cells.length] = x;
    }

    public int dequeue() {
        size--;
        return cells[front++ % cells.length];
    }
}

// Expect: null-dereference after E; mend 6: hides the field
