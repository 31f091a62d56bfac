class Objects {
  static boolean $same(Object a, Object b) { return Native.identical(a, b) || a != null && a.$isSharedWith(b); }
  static boolean equals(Object a, Object b) { return Native.identical(a, b) || a != null && a.equals(b); }
  static boolean isNull(Object o) { return o == null; }
  static boolean nonNull(Object o) { return o != null; }
  static String toString(shown o) { return o; }
  static int hashCode(Object o) { return o == null ? 0 : o.hashCode(); }
  static <T> T requireNonNull(T o) { return requireNonNull(o, null); }
  static <T> T requireNonNull(T o, String message) {
    if (o == null) throw new NullPointerException(message);
    return o;
  }
}

class Optional<T> {
  T value;
  static <T> Optional<T> empty() { return new Optional<>(); }
  static <T> Optional<T> of(T value) { return ofNullable(Objects.requireNonNull(value)); }
  static <T> Optional<T> ofNullable(T value) {
    Optional<T> made = new Optional<>();
    made.value = value;
    return made;
  }
  boolean isPresent() { return value != null; }
  boolean isEmpty() { return value == null; }
  T orElse(T other) { return value == null ? other : value; }
  T orElseThrow() { return get(); }
  T get() {
    if (value == null) throw new NoSuchElementException("No value present");
    return value;
  }
  String toString() { return value == null ? "Optional.empty" : "Optional[" + value + "]"; }
}

class OptionalInt extends Optional<Integer> {
  static OptionalInt empty() { return new OptionalInt(); }
  static OptionalInt of(int value) {
    OptionalInt made = new OptionalInt();
    made.value = value;
    return made;
  }
  int getAsInt() { return get(); }
}

// A stands for an array of any type.
class Arrays {
  static int $length(int length) {
    if (length < 0) throw new NegativeArraySizeException();
    return length;
  }
  static <A> A $clone(A array) { return copyOf(array, Native.length(array)); }
  static <A> A copyOf(A array, int length) { return copyOfRange(array, 0, $length(length)); }
  static <A> A copyOfRange(A array, int from, int to) {
    if (from > to) throw new IllegalArgumentException();
    A copy = Native.rowLike(array, to - from);
    System.arraycopy(array, from, copy, 0, Math.min(to, Native.length(array)) - from);
    return copy;
  }
  static <T> List<T> asList(T... all) {
    List<T> list = new ArrayList<>();
    for (T each : all) list.add(each);
    return list;
  }
  static boolean equals(Object[] a, Object[] b) {
    if (a == null || b == null || a.length != b.length) return a == b;
    for (int i = 0; i < a.length; i++) if (!Objects.equals(a[i], b[i])) return false;
    return true;
  }
  // each Object boolean char byte short int long float double
  static void fill($prim[] array, $prim value) { fill(array, 0, array.length, value); }
  static void fill($prim[] array, int from, int to, $prim value) {
    while (from < to) array[from++] = value;
  }
  static String toString($prim[] array) {
    if (array == null) return "null";
    StringJoiner joined = new StringJoiner(", ", "[", "]");
    for ($prim each : array) joined.add(each);
    return joined.toString();
  }
  // end
}
