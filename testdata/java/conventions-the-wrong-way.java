import java.util.*;

public class Requests<E> {
    private final List<E> all = new ArrayList<>();

    public boolean offer(E e) { return all.add(e); }

    public boolean add(E e) { return offer(e); }

    public E poll() { return Optional.ofNullable(remove()).orElseThrow(); }

    public E remove() { return all.isEmpty() ? null : all.remove(0); }

    public E peek() { return all.isEmpty() ? null : all.get(0); }

    public E element() { return Optional.ofNullable(peek()).orElseThrow(); }
}

// Expect: ok; warns of poll does not return null, remove returns on an empty queue
