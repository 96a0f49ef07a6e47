import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

class OverloadsAroundTheSite {
  int work() { return 1; }
  void ping(int... times) {}
  void submit(Runnable task) {}
  void submit(Callable<Integer> task) {}
  void log(Object value) {}
  void log(String value) {}
  static <T> Consumer<T> wrap(Consumer<T> action) { return action; }

  void run(Stream<Long> numbers) {
    submit(() -> work());
    submit(() -> { work(); }); // skip: binding-changes
    submit(() -> ping()); // skip: binding-changes
    var strings = wrap((String s) -> log(s)); // skip: binding-changes
    Consumer<String> declared = wrap((String s) -> log(s));
    numbers.map(n -> Long.toString(n)); // skip: binding-changes
  }
}
