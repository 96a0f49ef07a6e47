import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class BodiesAndParameters {
  @interface Checked {}

  void log(String line) {}

  Function<String, Integer> block = s -> { return s.length(); };
  Consumer<String> statement = (final String s) -> {
    log(s);
  };
  Predicate<String> inferred = (var s) -> ((s).isBlank());
  Function<String, String> commented = s -> /* padded */ s.trim(); // skip: has-comment
  Function<String, String> annotated = (@Checked String s) -> s.trim(); // skip: annotated-parameter
  BinaryOperator<String> swapped = (a, b) -> b.concat(a);
  UnaryOperator<String> twice = s -> s.concat(s);
}
