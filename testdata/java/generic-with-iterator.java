import java.util.Iterator;
import java.util.NoSuchElementException;

public class Line<E> implements Iterable<E> {
    private class Link {
        final E value;
        Link next;

        Link(E value) { this.value = value; }
    }

    private Link head, tail;
    private int count;

    public void enqueue(E value) {
        Link link = new Link(value);
        if (tail == null) head = link;
        else tail.next = link;
        tail = link;
        count++;
    }

    public E dequeue() {
        if (count == 0) throw new NoSuchElementException();
        E value = head.value;
        head = head.next;
        if (head == null) tail = null;
        count--;
        return value;
    }

    public int size() { return count; }

    public boolean isEmpty() { return head == null; }

    @Override
    public Iterator<E> iterator() {
        return new Iterator<>() {
            Link at = head;

            @Override public boolean hasNext() { return at != null; }

            @Override public E next() {
                E value = at.value;
                at = at.next;
                return value;
            }
        };
    }
}

// Expect: ok
