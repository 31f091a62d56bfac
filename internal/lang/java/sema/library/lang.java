// java.lang. A name with a $ is ours.

class Object {
  boolean equals(Object other) { return Native.identical(this, other); }
  int hashCode() { return 1; }
  String toString() { return Native.describe(this); }
  Class getClass() {
    text described = Native.describe(this);
    return Class.$of(Native.cut(described, 0, Native.units(described) - 2));
  }
  void notify() {}
  void notifyAll() {}
  text $text() {
    String s = toString();
    return s == null ? "null" : s.value;
  }
  // Whether a JVM would have made one object where we made these two.
  boolean $isSharedWith(Object other) { return false; }
}

class Class<T> {
  text name;
  static Class $of(text name) {
    Class c = new Class();
    c.name = name;
    return c;
  }
  static Object $failCast() { throw new ClassCastException(); }
  String getName() { return name; }
  String getSimpleName() { return name; }
  boolean $isSharedWith(Object other) { return other instanceof Class c && c.name == name; }
}

interface Comparable<T> { int compareTo(T other); }
interface Comparator<T> { int compare(T a, T b); }
interface Cloneable {}
interface Serializable {}

abstract class Enum {
  text $name;
  int $ordinal;
  static <E extends Enum> E $name(E constant, text name, int ordinal) {
    constant.$name = name;
    constant.$ordinal = ordinal;
    return constant;
  }
  String name() { return $name; }
  int ordinal() { return $ordinal; }
  String toString() { return $name; }
}

abstract class Number {
  abstract int intValue();
  abstract long longValue();
  abstract double doubleValue();
}

// each byte short int long float double
class $Box extends Number implements Comparable<$Box> {
  static final $prim MAX_VALUE = $Limits.$primMost, MIN_VALUE = $Limits.$primLeast;
  $prim value;
  $Box($prim value) { this.value = value; }
  static $Box $of($prim value) { return new $Box(value); }
  static $Box valueOf($prim value) { return $of(value); }
  static $Box valueOf(text digits) { return $of(($prim) Native.toLong(digits)); }
  static $prim parse$Box(text digits) { return ($prim) Native.toLong(digits); }
  static int parseInt(text digits) { return (int) Native.toLong(digits); }
  static String toString($prim value) { return "" + value; }
  static int compare($prim a, $prim b) { return a == b ? 0 : a < b ? -1 : 1; }
  static $prim max($prim a, $prim b) { return a < b ? b : a; }
  static $prim min($prim a, $prim b) { return a < b ? a : b; }
  int intValue() { return (int) value; }
  long longValue() { return (long) value; }
  float floatValue() { return (float) value; }
  double doubleValue() { return (double) value; }
  int hashCode() { return (int) value; }
  int compareTo($Box other) { return compare(value, other.value); }
  boolean equals(Object other) { return other instanceof $Box box && box.value == value; }
  boolean $isSharedWith(Object other) { return ($prim) 0.5 == 0 && equals(other) && value >= -128 && value < 128; }
  String toString() { return "" + value; }
  text $text() { return "" + value; }
}
// end

class $Limits {
  static final long byteMost = 127, byteLeast = -128, shortMost = 32767, shortLeast = -32768;
  static final long intMost = 0x7fffffff, intLeast = 0x80000000, longMost = 0x7fffffffffffffffL, longLeast = 0x8000000000000000L;
  static final double floatMost = 3.4028235e38, floatLeast = 1.4e-45, doubleMost = 1.7976931348623157e308, doubleLeast = 4.9e-324;
}

// each char boolean
class $Box implements Comparable<$Box> {
  static final char MIN_VALUE = 0, MAX_VALUE = 65535;
  static final boolean TRUE = true, FALSE = false;
  $prim value;
  $Box($prim value) { this.value = value; }
  static $Box $of($prim value) { return new $Box(value); }
  static $Box valueOf($prim value) { return $of(value); }
  static String toString($prim value) { return "" + value; }
  $prim $primValue() { return value; }
  boolean equals(Object other) { return other instanceof $Box box && box.value == value; }
  boolean $isSharedWith(Object other) { return equals(other); }
  String toString() { return "" + value; }
}
// end

class Math {
  // each int long double
  static $prim max($prim a, $prim b) { return a < b ? b : a; }
  static $prim min($prim a, $prim b) { return a < b ? a : b; }
  static $prim abs($prim a) { return a < 0 ? -a : a; }
  // end
  static int floorMod(int a, int b) { return (a % b + b) % b; }
  static double pow(double a, double b) { return Native.pow(a, b); }
  static double sqrt(double a) { return Native.sqrt(a); }
  static double floor(double a) { return Native.floor(a); }
  static double ceil(double a) { return Native.ceil(a); }
  static long round(double a) { return (long) Native.floor(a + 0.5); }
}

class System {
  static PrintStream out, err;
  static InputStream in;
  static void exit(int status) { Native.exit(); }
  static void gc() {}
  static long currentTimeMillis() { return 1; }
  static long nanoTime() { return 1; }
  static String lineSeparator() { return "\n"; }
  static void arraycopy(Object source, int from, Object target, int to, int count) {
    if (source == null || target == null) throw new NullPointerException();
    if (from < 0 || to < 0 || count < 0 || count > Native.length(source) - from || count > Native.length(target) - to)
      throw new ArrayIndexOutOfBoundsException();
    Native.copy(target, to, source, from, count);
  }
}

class Array {
  static Object newInstance(Class type, int length) { return new Object[length]; }
}

class ReentrantLock implements Lock {
  void lock() {}
  void unlock() {}
}
interface Lock {
  void lock();
  void unlock();
}
