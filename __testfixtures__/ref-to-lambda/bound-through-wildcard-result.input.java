import java.util.*;
import java.util.function.*;

class BoundThroughWildcard {
  static <T> List<? super T> sink(Function<T, String> show) { return null; }

  static <T> void add(List<T> list, T value) {}

  static String quote(String text) { return text; }

  void run() {
    add(sink(BoundThroughWildcard::quote), ""); // skip: too-complex
  }
}
