import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class CheckedExceptions {
  interface Task<E extends Exception> { void run() throws E; }

  static <E extends Exception> void attempt(Task<E> task) throws E {}

  void read() throws java.io.IOException {}
  void rest() {}

  void run() throws java.io.IOException {
    attempt(() -> read());
  }

  void quietly() {
    attempt(() -> rest());
  }
}
