// What prints is lowered where it is called. What reads gets the element on offer, or in a set-up a capacity.

class PrintStream {
  static void flush() {}
}
class StdOut {}
class InputStream {}
class InputStreamReader {
  InputStreamReader(InputStream in) {}
}

class Scanner {
  Scanner(InputStream in) {}
  static text $line() {
    text line;
    Native.typed(line);
    return line;
  }
  String next() { return $line(); }
  String nextLine() { return $line(); }
  int nextInt() {
    int n;
    Native.typed(n);
    return n;
  }
  // each byte short long float double
  $prim next$Box() { return ($prim) nextInt(); }
  // end
  void close() {}
}

class BufferedReader {
  BufferedReader(InputStreamReader in) {}
  String readLine() { return Scanner.$line(); }
  void close() {}
}

class JOptionPane {
  static String showInputDialog(Object message) { return Scanner.$line(); }
  static String showInputDialog(Object parent, Object message) { return Scanner.$line(); }
}
