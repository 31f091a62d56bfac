public class Ring {
    private final long[] cells = new long[3];
    private int front, rear, size;

    public void enqueue(long x) {
        if (size == cells.length) return;
        cells[rear] = x;
        rear++;
        size++;
    }

    public long dequeue() {
        if (size == 0) return 0;
        long x = cells[front];
        front = (front + 1) % cells.length;
        size--;
        return x;
    }
}

// Expect: out-of-bounds after EEEDE; mend 8: past the last cell
