// Each class with a run() is a snippet. What it prints here must be what it prints on a JVM.
import java.util.*;
import static java.lang.Math.max;
import static java.lang.System.out;

class Numbers {
  static void run() {
    int big = Integer.MAX_VALUE;
    long wide = big + 1L;
    out.println((big + 1) + " " + wide + " " + -7 / 2 + " " + -7 % 3 + " " + Math.floorMod(-7, 3));
    out.println((1 << 33) + " " + (-16 >> 2) + " " + (-16 >>> 28) + " " + (1L << 33) + " " + (-1L >>> 60) + " " + (~5 & 0xFF ^ 0b11 | 010));
    byte b = (byte) 200;
    short s = 1;
    s += 70000;
    char c = 'a';
    c += 2;
    out.println(b + " " + s + " " + c + " " + (c + 1) + " " + (char) (c + 1) + " " + (int) 3.9 + " " + 1_000);
    out.println(7 / 2.0 + " " + 3.0 + " " + 1.5f + " " + (int) (5 * 1.5) + " " + max(3, 9) + " " + Math.abs(-2.5) + " " + Math.round(2.5));
    out.println((true ^ true) + " " + (true & !false) + " " + (3 > 2 ? 1 : 2.0) + " " + (3 > 2 ? 'x' : 0));
  }
}

class Order {
  static int at;
  static int next() { out.print(at); return at++; }
  static int sum(int a, int b, int c) { return 100 * a + 10 * b + c; }
  static void run() {
    int[] cells = new int[9];
    cells[next()] = next();
    cells[next()] += next();
    int i = 4;
    cells[i++] = i++;
    i += i++ + ++i;
    out.println(" " + sum(next(), next(), next()) + Arrays.toString(cells) + i);
    out.println(next() < 0 && next() < 0 || next() > 0 || next() > 0);
  }
}

class Defaults {
  static class All { int i; long l; double d; boolean b; char c = 'z'; String s; Object o; int[] a; }
  static String never;
  static void run() {
    All all = new All();
    out.println(all.i + " " + all.l + " " + all.d + " " + all.b + " " + all.c + " " + all.s + " " + all.o + " " + (all.a == null) + never);
    out.println(Arrays.toString(new boolean[2]) + Arrays.toString(new String[1]) + Arrays.toString(new double[1]));
  }
}

class Construction {
  static class Base {
    int first = note("field");
    { note("block"); }
    Base() { this(1); note("plain"); }
    Base(int n) { note("with " + n); describe(); }
    void describe() { note("base"); }
  }
  static class Derived extends Base {
    int late = 5;
    Derived() { note("derived " + late); }
    Derived(int n) { super(n); }
    @Override void describe() { note("early " + late); super.describe(); }
  }
  static int note(String what) { out.println(what); return 0; }
  static void run() { new Derived(); new Derived(7); }
}

class Statics {
  static int size = 3;
  static int[] cells = new int[size];
  static final int TWICE = 2 * 4;
  static int made;
  static { size++; }
  static class Counted { int number = ++made; }
  static void run() {
    new Counted();
    out.println(new Counted().number + " " + cells.length + " " + Statics.size + " " + TWICE);
  }
}

class Dispatch {
  interface Shape { int area(); default String show() { return name() + area(); } String name(); }
  static abstract class Named implements Shape { String kind = "named"; public String name() { return "shape"; } }
  static class Square extends Named { String kind = "square"; public int area() { return 4; } }
  static class Dot extends Square { public int area() { return super.area() - 4; } public String name() { return "dot"; } }
  static String pick(Object o) { return "object"; }
  static String pick(Named n) { return "named"; }
  static String pick(long n) { return "long"; }
  static String pick(Integer n) { return "box"; }
  static int count(int... all) { return all.length; }
  static void run() {
    for (Shape s : new Shape[] {new Square(), new Dot()}) out.println(s.show() + (s instanceof Dot) + (s instanceof Named n ? n.kind : ""));
    Square square = new Dot();
    out.println(square.kind + pick(square) + pick((Object) square) + pick(1) + pick(Integer.valueOf(1)) + pick("s") + count() + count(1, 2));
    out.println(square.getClass().getSimpleName() + (null instanceof Shape));
  }
}

class Generics {
  interface Source<T> { T get(); void put(T value); }
  static class Pair<A, B extends Comparable<B>> {
    A left; B right;
    Pair(A left, B right) { this.left = left; this.right = right; }
    boolean before(B other) { return right.compareTo(other) < 0; }
  }
  static class Word implements Source<String> {
    String held = "";
    public String get() { return held; }
    public void put(String value) { held += value; }
  }
  static <T> T second(T a, T b) { return b; }
  @SuppressWarnings("unchecked")
  static <E> E[] room(int n) { return (E[]) new Object[n]; }
  static void run() {
    Pair<Pair<String, Integer>, String> p = new Pair<>(new Pair<>("in", 2), "out");
    Source<String> source = new Word();
    source.put("ab");
    var kept = source.get();
    Object[] cells = room(2);
    out.println(p.left.left.length() + p.left.right * 3 + " " + p.before("z") + p.left.before(1) + second("a", "bc").length() + kept + cells.length);
  }
}

class Inner {
  private int shared = 10;
  class Counter {
    int own;
    int bump() { return own++ + shared++ + Inner.this.shared; }
    class Deeper { int both() { return own + shared; } }
  }
  Iterator<Integer> upTo(int last) {
    class Step { int of(int n) { return n + last / last; } }
    return new Iterator<Integer>() {
      int now = shared;
      public boolean hasNext() { return now <= last; }
      public Integer next() { return now++; }
    };
  }
  static void run() {
    Inner outer = new Inner();
    Counter counter = outer.new Counter();
    out.println(counter.bump() + " " + counter.bump() + " " + counter.new Deeper().both());
    for (Iterator<Integer> each = outer.upTo(14); each.hasNext(); ) out.print(each.next());
  }
}

class Records {
  record Point(int x, String name) {
    Point { if (x < 0) x = 0; }
    int twice() { return 2 * x; }
  }
  enum Side { FRONT(1), REAR(2); final int code; Side(int code) { this.code = code; } }
  static void run() {
    Point p = new Point(-3, "p");
    out.println(p + " " + p.x() + p.equals(new Point(0, "p")) + p.equals(new Point(1, "p")) + new Point(4, null).twice());
    Side side = Side.REAR;
    switch (side) { case FRONT: out.println("front"); break; case REAR: out.println(side + side.name() + side.ordinal() + side.code + (side == Side.FRONT)); }
  }
}

class Boxing {
  static void run() {
    Integer a = 127, b = 127, c = 1000, d = 1000, none = null;
    Object o = 5;
    Long wide = 5L;
    Character letter = 'q';
    a++;
    a -= 1;
    out.println((a == b) + " " + (c == d) + " " + c.equals(d) + " " + (c <= d) + " " + ((int) o + 1) + o.equals(wide) + letter + (c == 1000));
    try { int n = none; out.println(n); } catch (NullPointerException e) { out.println("unboxed null"); }
    try { out.println((String) o); } catch (ClassCastException e) { out.println("no string"); }
    out.println(Integer.parseInt("-12") + Integer.valueOf("3") + Integer.toString(4) + Integer.compare(1, 2) + Integer.MIN_VALUE);
  }
}

class Strings {
  static void run() {
    String s = "  queue\t", t = s.trim(), same = "ab";
    out.println(t + t.length() + t.charAt(1) + t.substring(1, 3) + t.substring(4) + t.indexOf("ue") + t.lastIndexOf('u') + t.contains("eu") + t.endsWith("x"));
    out.println((same == "ab") + " " + (same == new String("ab")) + " " + same.equals("a" + "b") + " " + "".isEmpty() + 1 + 2 + " " + (1 + 2 + "3") + 'c' + "\u0041\"\\é队");
    StringBuilder b = new StringBuilder("[");
    for (int i = 0; i < 3; i++) b.append(i).append(", ");
    b.setLength(b.length() - 2);
    b.insert(0, true).append(']').deleteCharAt(0).delete(0, 1).replace(0, 1, "UU");
    out.println(b + String.valueOf(2.5) + "-".repeat(3) + String.join("+", Arrays.asList("x", "y")) + new StringJoiner(",", "<", ">").add("p").add("q"));
    out.println(t.toUpperCase() + "ÉA".toLowerCase() + t.equalsIgnoreCase("QUEUE") + t.equalsIgnoreCase(null));
    out.printf("%d and %s: %c 100%%%n", 4, t, 'k');
    out.print(String.format("%2$s%1$s", "a", "b"));
    try { t.substring(4, 9); } catch (StringIndexOutOfBoundsException e) { out.println("too far"); }
    out.println("".repeat(2000000000) + "ab".repeat(0) + "ab".repeat(1) + " " + "ab".repeat(6) + " " + "xy".repeat(1001).length());
    try { t.repeat(-1); } catch (IllegalArgumentException e) { out.println(e.getMessage()); }
  }
}

class ArraysAndCopies {
  static <T extends Comparable<T>> int bounded() { T[] cells = (T[]) new Object[1]; return cells.length; }
  static void run() {
    int[] a = {1, 2, 3, 4, 5}, alias = a, twin = a.clone();
    int b[] = Arrays.copyOf(a, 7);
    System.arraycopy(a, 0, a, 1, 3);
    alias[4]++;
    int[][] ragged = {{1}, {2, 3}};
    String[] words = new String[3];
    Arrays.fill(words, 1, 3, "w");
    out.println(Arrays.toString(a) + Arrays.toString(b) + Arrays.toString(Arrays.copyOfRange(twin, 3, 6)) + ragged[1][1] + ragged[0].length + Arrays.toString(words));
    try { a[5] = 0; } catch (ArrayIndexOutOfBoundsException e) { out.println("past"); }
    try { out.println(a[-1]); } catch (IndexOutOfBoundsException e) { out.println("before"); }
    try { System.arraycopy(b, 0, a, 3, 4); } catch (RuntimeException e) { out.println("untouched " + a[3]); }
    try { a = new int[-1]; } catch (NegativeArraySizeException e) { out.println("negative"); }
    try { a = null; out.println(a.length); } catch (NullPointerException e) { out.println("none"); }
    try { ArraysAndCopies.<String>bounded(); } catch (ClassCastException e) { out.println("no Comparable[]"); }
  }
}

class Exceptions {
  static class Underflow extends Exception {
    int size;
    Underflow(int size) { super("only " + size); this.size = size; }
  }
  static int leave(int how) throws Underflow {
    try {
      if (how == 0) throw new Underflow(2);
      if (how == 1) return 1;
      return 10 / (how - 2);
    } catch (ArithmeticException | NullPointerException e) {
      throw new IllegalStateException("wrapped", e);
    } finally {
      out.print("finally ");
    }
  }
  static int overruled() { try { return 1; } finally { return 2; } }
  static void run() {
    for (int how = 0; how < 4; how++) {
      try {
        out.println(leave(how));
      } catch (Underflow e) {
        out.println(e.getMessage() + e.size);
      } catch (RuntimeException e) {
        out.println(e.getMessage() + (e.getCause() instanceof ArithmeticException));
      }
    }
    out.println(overruled());
  }
}

class Control {
  static final int TWO = 2;
  static void run() {
    outer:
    for (int i = 0, j = 9; ; i++, j--) {
      do {
        if (i == 1) continue outer;
        if (i == 4) break outer;
        switch (i) {
          case 0: out.print("zero ");
          default: out.print("fall "); break;
          case TWO: continue;
        }
        out.print(j);
      } while (false);
    }
    for (String word : new String[] {"in", "out", "?"}) {
      switch (word) {
        case "in", "push" -> out.print("adds");
        case "out" -> { out.print("takes"); }
        default -> out.print("?");
      }
    }
    assert false : "assertions are off";
    synchronized (Control.class) { out.println(); }
  }
}

class Lists {
  static class Line extends LinkedList<String> { String serve() { return removeFirst(); } }
  static void run() {
    List<Integer> list = new ArrayList<>();
    for (int i = 5; i < 9; i++) list.add(i);
    list.add(1, 1);
    out.println(list.remove(1) + " " + list.remove(Integer.valueOf(7)) + list.set(0, 4) + list + list.contains(8) + list.indexOf(3) + new ArrayList<>(list).size());
    Deque<String> deque = new ArrayDeque<>();
    deque.offer("b"); deque.push("a"); deque.addLast("c");
    out.println(deque + deque.peekLast() + deque.pollLast() + deque.pop() + deque.poll() + deque.poll() + deque.peek() + deque.isEmpty());
    Stack<Character> stack = new Stack<>();
    stack.push('x'); stack.push('y');
    out.println("" + stack + stack.peek() + stack.pop() + stack.get(0) + stack.empty());
    Line line = new Line();
    line.add("first");
    Queue<String> queue = line;
    out.println(queue.element() + line.serve() + queue.size());
    try { queue.remove(); } catch (NoSuchElementException e) { out.println("none"); }
    try { list.get(3); } catch (IndexOutOfBoundsException e) { out.println("past"); }
    try { new Stack<String>().pop(); } catch (EmptyStackException e) { out.println("empty"); }
    try { deque.add(null); } catch (NullPointerException e) { out.println("no null"); }
    try { for (int n : list) list.add(n); } catch (ConcurrentModificationException e) { out.println("changed"); }
    for (Iterator<Integer> each = list.iterator(); each.hasNext(); ) if (each.next() == 4) each.remove();
    out.println(list);
    for (ListIterator<Character> back = stack.listIterator(stack.size()); back.hasPrevious(); ) out.print(back.previous());
    ListIterator<Integer> both = list.listIterator();
    try { both.remove(); } catch (IllegalStateException e) { out.println("nothing given"); }
    out.println(both.next() + " " + both.previous() + both.hasPrevious() + +'a');
    both.remove();
    out.println(list + " " + Arrays.equals(list.toArray(), list.toArray()) + Arrays.equals(new Object[1], new Object[] {1}) + Arrays.equals(list.toArray(), null));
  }
}

class Optionals {
  static void run() {
    Optional<String> some = Optional.of("x"), none = Optional.ofNullable(null);
    out.println(some + " " + none + some.get() + none.orElse("y") + none.isPresent() + Objects.equals(null, null) + Objects.equals("x", some.get()) + Objects.isNull(some));
    try { Objects.requireNonNull(null, "needed"); } catch (NullPointerException e) { out.println(e.getMessage()); }
    out.println(OptionalInt.of(3).getAsInt() + " " + OptionalInt.empty().isPresent());
    try { none.get(); } catch (NoSuchElementException e) { out.println(e.getMessage()); }
  }
}
