interface Iterable<T> { Iterator<T> iterator(); }

interface Iterator<T> {
  boolean hasNext();
  T next();
  default void remove() { throw new UnsupportedOperationException(); }
}

interface ListIterator<T> extends Iterator<T> {
  boolean hasPrevious();
  T previous();
}

interface Collection<T> extends Iterable<T> {
  int size();
  boolean add(T element);
  boolean remove(Object element);
  void clear();
  default boolean isEmpty() { return size() == 0; }
  default boolean contains(Object wanted) {
    for (T each : this) if (Objects.equals(wanted, each)) return true;
    return false;
  }
  default boolean addAll(Collection<T> more) {
    for (Object each : more.toArray()) add(each);
    return !more.isEmpty();
  }
  default Object[] toArray() {
    Object[] all = new Object[size()];
    int n = 0;
    for (T each : this) all[n++] = each;
    return all;
  }
}

interface List<T> extends Collection<T> {
  T get(int index);
  T set(int index, T element);
  void add(int index, T element);
  T remove(int index);
  int indexOf(Object element);
  ListIterator<T> listIterator(int from);
  default ListIterator<T> listIterator() { return listIterator(0); }
}

interface Queue<T> extends Collection<T> {
  boolean offer(T element);
  T poll();
  T peek();
  T remove();
  T element();
}

interface Deque<T> extends Queue<T> {
  void addFirst(T element);
  void addLast(T element);
  T removeFirst();
  T removeLast();
  T getFirst();
  T getLast();
  default boolean offerFirst(T element) {
    addFirst(element);
    return true;
  }
  default boolean offerLast(T element) {
    addLast(element);
    return true;
  }
  default T pollFirst() { return isEmpty() ? null : removeFirst(); }
  default T pollLast() { return isEmpty() ? null : removeLast(); }
  default T peekFirst() { return isEmpty() ? null : getFirst(); }
  default T peekLast() { return isEmpty() ? null : getLast(); }
  default void push(T element) { addFirst(element); }
  default T pop() { return removeFirst(); }
}

abstract class AbstractCollection<T> implements Collection<T> {
  String toString() {
    StringJoiner joined = new StringJoiner(", ", "[", "]");
    for (T each : this) joined.add(each);
    return joined.toString();
  }
}

abstract class AbstractQueue<T> extends AbstractCollection<T> implements Queue<T> {
  boolean add(T element) {
    if (!offer(element)) throw new IllegalStateException("Queue full");
    return true;
  }
  T remove() { return $present(poll()); }
  T element() { return $present(peek()); }
  void clear() {
    while (poll() != null) {}
  }
  T $present(T element) {
    if (element == null) throw new NoSuchElementException();
    return element;
  }
}

// An object of any list is a row that grows and shrinks in place. A subclass may override any method, so none calls another but those with a $.
abstract class $List<T> extends AbstractCollection<T> implements List<T>, Deque<T> {
  $List() {}
  $List(int room) {}
  $List(Collection<T> all) {
    for (T each : all) $put($size(), each);
  }
  private int $size() { return Native.length(Native.cells(this)); }
  boolean $put(int index, T element) {
    Native.splice(Native.cells(this), index, 1);
    Native.cells(this)[index] = element;
    return true;
  }
  private T $take(int index) {
    T element = Native.cells(this)[index];
    Native.splice(Native.cells(this), index, -1);
    return element;
  }
  private int $first() { return Math.min(0, $last()); }
  private int $last() {
    if ($size() == 0) throw new NoSuchElementException();
    return $size() - 1;
  }
  int size() { return $size(); }
  boolean isEmpty() { return $size() == 0; }
  T get(int index) { return Native.cells(this)[index]; }
  T set(int index, T element) {
    T replaced = Native.cells(this)[index];
    Native.cells(this)[index] = element;
    return replaced;
  }
  boolean add(T element) { return $put($size(), element); }
  boolean offer(T element) { return $put($size(), element); }
  void add(int index, T element) { $put(index, element); }
  void addFirst(T element) { $put(0, element); }
  void addLast(T element) { $put($size(), element); }
  T remove(int index) { return $take(index); }
  T remove() { return $take($first()); }
  T removeFirst() { return $take($first()); }
  T removeLast() { return $take($last()); }
  T poll() { return $size() == 0 ? null : $take(0); }
  T peek() { return $size() == 0 ? null : Native.cells(this)[0]; }
  T element() { return Native.cells(this)[$first()]; }
  T getFirst() { return Native.cells(this)[$first()]; }
  T getLast() { return Native.cells(this)[$last()]; }
  int indexOf(Object wanted) {
    for (int i = 0; i < $size(); i++) if (Objects.equals(wanted, Native.cells(this)[i])) return i;
    return -1;
  }
  boolean remove(Object wanted) {
    int index = indexOf(wanted);
    if (index >= 0) $take(index);
    return index >= 0;
  }
  void clear() {
    while ($size() > 0) $take($size() - 1);
  }
  Iterator<T> iterator() { return new $Cursor<>(this, 0); }
  ListIterator<T> listIterator(int from) {
    if (from < 0 || from > $size()) throw new IndexOutOfBoundsException();
    return new $Cursor<>(this, from);
  }
}

class $Cursor<T> implements ListIterator<T> {
  $List<T> list;
  int next, size, given = -1;
  $Cursor($List<T> list, int from) {
    this.list = list;
    next = from;
    size = list.$size();
  }
  boolean hasNext() { return next != list.$size(); }
  boolean hasPrevious() { return next != 0; }
  T next() { return $give(next, next + 1); }
  T previous() { return $give(next - 1, next - 1); }
  T $give(int index, int then) {
    if (size != list.$size()) throw new ConcurrentModificationException();
    if (index < 0 || index >= size) throw new NoSuchElementException();
    next = then;
    given = index;
    return Native.cells(list)[index];
  }
  void remove() {
    if (given < 0) throw new IllegalStateException();
    list.$take(given);
    next = given;
    given = -1;
    size--;
  }
}

class ArrayList<T> extends $List<T> {
  void trimToSize() {}
  void ensureCapacity(int room) {}
}

class LinkedList<T> extends $List<T> {}

class ArrayDeque<T> extends $List<T> {
  boolean $put(int index, T element) { return super.$put(index, Objects.requireNonNull(element)); }
}

class Vector<T> extends ArrayList<T> {
  void addElement(T element) { $put($size(), element); }
  void removeElementAt(int index) { $take(index); }
  void removeAllElements() { clear(); }
  T elementAt(int index) { return Native.cells(this)[index]; }
  T firstElement() { return getFirst(); }
  T lastElement() { return getLast(); }
}

class Stack<T> extends Vector<T> {
  T push(T element) {
    $put($size(), element);
    return element;
  }
  T pop() { return $take($top()); }
  T peek() { return Native.cells(this)[$top()]; }
  boolean empty() { return $size() == 0; }
  private int $top() {
    if ($size() == 0) throw new EmptyStackException();
    return $size() - 1;
  }
}
