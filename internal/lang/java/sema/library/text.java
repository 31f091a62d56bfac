abstract class CharSequence {
  text value;
  int length() { return Native.units(value); }
  boolean isEmpty() { return length() == 0; }
  char charAt(int index) {
    if (index < 0 || index >= length()) throw new StringIndexOutOfBoundsException();
    return Native.unitAt(value, index);
  }
  text $cut(int from, int to) {
    if (from < 0 || from > to || to > length()) throw new StringIndexOutOfBoundsException();
    return Native.cut(value, from, to);
  }
  String substring(int from, int to) { return $cut(from, to); }
  String substring(int from) { return $cut(from, length()); }
  boolean $has(text part, int at) { return at >= 0 && Native.cut(value, at, at + Native.units(part)) == part; }
  int indexOf(shown part) {
    for (int i = 0; i <= length(); i++) if ($has(part, i)) return i;
    return -1;
  }
  int lastIndexOf(shown part) {
    for (int i = length(); i >= 0; i--) if ($has(part, i)) return i;
    return -1;
  }
  String toString() { return value; }
  text $text() { return value; }
}

class String extends CharSequence implements Comparable<String> {
  String() {}
  String(text original) { value = original; }
  static String $of(text value) { return new String(value); }
  static text $text(Object o) { return o == null ? "null" : o.$text(); }
  static String valueOf(shown x) { return x; }
  static String join(text between, Iterable<Object> parts) {
    StringJoiner joined = new StringJoiner(between);
    for (Object part : parts) joined.add(part);
    return joined.toString();
  }
  String toString() { return this; }
  boolean equals(Object other) { return other instanceof String s && s.value == value; }
  int compareTo(String other) { return value == other.value ? 0 : value < other.value ? -1 : 1; }
  String toUpperCase() { return Native.upper(value); }
  String toLowerCase() { return Native.lower(value); }
  boolean equalsIgnoreCase(String other) { return other != null && Native.lower(value) == Native.lower(other.value); }
  String concat(text more) { return value + more; }
  boolean startsWith(text part) { return $has(part, 0); }
  boolean endsWith(text part) { return $has(part, length() - Native.units(part)); }
  boolean contains(text part) { return indexOf(part) >= 0; }
  boolean isBlank() { return trim().isEmpty(); }
  String strip() { return trim(); }
  String trim() {
    int from = 0, to = length();
    while (from < to && $isSpace(from)) from++;
    while (from < to && $isSpace(to - 1)) to--;
    return $cut(from, to);
  }
  boolean $isSpace(int at) { return $has(" ", at) || $has("\n", at) || $has("\t", at) || $has("\r", at); }
  String repeat(int count) {
    if (count < 0) throw new IllegalArgumentException("count is negative: " + count);
    text all = "";
    for (text run = $text(); count > 0; count /= 2) { // by doubling, so that no count is costly in itself
      if (count % 2 == 1) all = all + run;
      if (count > 1) run = run + run;
    }
    return all;
  }
}

class $Literal extends String {
  static String $of(text value) {
    String s = new $Literal();
    s.value = value;
    return s;
  }
  boolean $isSharedWith(Object other) { return other instanceof $Literal && equals(other); }
}

class StringBuilder extends CharSequence {
  StringBuilder() {}
  StringBuilder(int room) {}
  StringBuilder(text first) { value = first; }
  StringBuilder append(shown x) {
    value = value + x;
    return this;
  }
  StringBuilder replace(int from, int to, shown x) {
    value = $cut(0, from) + x + $cut(Math.min(to, length()), length());
    return this;
  }
  StringBuilder insert(int at, shown x) { return replace(at, at, x); }
  StringBuilder delete(int from, int to) { return replace(from, to, ""); }
  StringBuilder deleteCharAt(int at) {
    $cut(at, at + 1);
    return delete(at, at + 1);
  }
  void setLength(int length) { value = $cut(0, length); }
}

class StringBuffer extends StringBuilder {}

class StringJoiner {
  text between, before, after, value;
  boolean any;
  StringJoiner(text between) { this(between, "", ""); }
  StringJoiner(text between, text before, text after) {
    this.between = between;
    this.before = before;
    this.after = after;
  }
  StringJoiner add(shown part) {
    value = any ? value + between + part : part;
    any = true;
    return this;
  }
  String toString() { return before + value + after; }
}
