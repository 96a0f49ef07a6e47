import java.util.*;
import java.util.function.*;

class IntersectionBelowCapture {
  static <T extends Number & Runnable> void take(Supplier<? extends T> source, List<? super T> sink) {}

  static void take(Runnable task, String name) {}

  static <U> U any() { return null; }

  void run() {
    take(() -> new ArrayList<>(), any()); // skip: too-complex
  }
}
