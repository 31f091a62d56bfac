import java.util.Optional;

record Job(int id, String owner) {}

class JobDeque {
    private static final class Cell { Job job; Cell prev = this, next = this; }

    private final Cell ring = new Cell();

    private void insertAfter(Cell before, Job job) {
        Cell cell = new Cell();
        cell.job = job;
        cell.prev = before;
        cell.next = before.next;
        before.next.prev = cell;
        before.next = cell;
    }

    private Optional<Job> unlink(Cell cell) {
        if (cell == ring) return Optional.empty();
        cell.prev.next = cell.next;
        cell.next.prev = cell.prev;
        return Optional.of(cell.job);
    }

    void addFirst(Job job) { insertAfter(ring, job); }

    void addLast(Job job) { insertAfter(ring.prev, job); }

    Optional<Job> removeFirst() { return unlink(ring.next); }

    Optional<Job> removeLast() { return unlink(ring.prev); }
}

// Expect: ok
