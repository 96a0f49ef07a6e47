import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class BodiesAndParameters {
  @interface Checked {}

  void log(String line) {}

  Function<String, Integer> block = String::length;
  Consumer<String> statement = this::log;
  Predicate<String> inferred = String::isBlank;
  Function<String, String> commented = s -> /* padded */ s.trim(); // skip: has-comment
  Function<String, String> annotated = (@Checked String s) -> s.trim(); // skip: annotated-parameter
  BinaryOperator<String> swapped = (a, b) -> b.concat(a);
  UnaryOperator<String> twice = s -> s.concat(s);
}
