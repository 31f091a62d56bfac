import java.util.Deque;

public class Inbox<T> {
    private Deque<T> letters;

    public Inbox() {
    }

    public void enqueue(T letter) { letters.addLast(letter); }

    public T dequeue() { return letters.pollFirst(); }
}

// Expect: null-dereference after E; mend 6: Nothing gives letters its first value
