// A class here that has no constructor takes its parent's.

class Throwable {
  String $message;
  Object $cause;
  Throwable() {}
  Throwable(String message) { $message = message; }
  Throwable(Throwable cause) { this("" + cause, cause); }
  Throwable(String message, Throwable cause) {
    $message = message;
    $cause = cause;
  }
  String getMessage() { return $message; }
  String getLocalizedMessage() { return getMessage(); }
  Throwable getCause() { return (Throwable) $cause; }
  String toString() { return getClass().getName() + (getMessage() == null ? "" : ": " + getMessage()); }
  void printStackTrace() { Native.print(this); }
}

class Error extends Throwable {}
class AssertionError extends Error {}
class OutOfMemoryError extends Error {}
class StackOverflowError extends Error {}
class Exception extends Throwable {}
class IOException extends Exception {}
class InterruptedException extends Exception {}
class RuntimeException extends Exception {}
class ArithmeticException extends RuntimeException {}
class ClassCastException extends RuntimeException {}
class ConcurrentModificationException extends RuntimeException {}
class EmptyStackException extends RuntimeException {}
class IllegalArgumentException extends RuntimeException {}
class NumberFormatException extends IllegalArgumentException {}
class IllegalStateException extends RuntimeException {}
class IndexOutOfBoundsException extends RuntimeException {}
class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {}
class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {}
class NegativeArraySizeException extends RuntimeException {}
class NoSuchElementException extends RuntimeException {}
class InputMismatchException extends NoSuchElementException {}
class NullPointerException extends RuntimeException {}
class UnsupportedOperationException extends RuntimeException {}
