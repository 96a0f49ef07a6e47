import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class StaticMethods {
  static int twice(int n) { return 2 * n; }
  static <T> T same(T value) { return value; }

  IntUnaryOperator own = n -> twice(n);
  IntBinaryOperator larger = (a, b) -> Math.max(a, b);
  Function<String, List<String>> qualified = s -> java.util.Collections.singletonList(s);
  UnaryOperator<String> explicit = s -> StaticMethods.<String>same(s);
  BiFunction<String, String, List<String>> spread = (a, b) -> Arrays.asList(a, b);
  IntUnaryOperator throughValue = n -> this.twice(n); // skip: static-through-instance
}
