import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class StaticMethods {
  static int twice(int n) { return 2 * n; }
  static <T> T same(T value) { return value; }

  IntUnaryOperator own = StaticMethods::twice;
  IntBinaryOperator larger = Math::max;
  Function<String, List<String>> qualified = java.util.Collections::singletonList;
  UnaryOperator<String> explicit = StaticMethods::<String>same;
  BiFunction<String, String, List<String>> spread = Arrays::asList;
  IntUnaryOperator throughValue = n -> this.twice(n); // skip: static-through-instance
}
