import java.util.*;

public class Requests<E> {
    private final List<E> all = new ArrayList<>();

    public boolean offer(E e) { return all.add(e); }

    public boolean add(E e) { return offer(e); }

    public E poll() { return all.isEmpty() ? null : all.remove(0); }

    public E remove() { return all.remove(all.size() - 1); }

    public E peek() { return all.isEmpty() ? null : all.get(0); }

    public E element() { return Optional.ofNullable(peek()).orElseThrow(); }
}

// Expect: wrong-result after EED; mend 12: remove
