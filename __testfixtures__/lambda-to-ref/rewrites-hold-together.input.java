import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class RewritesHoldTogether {
  static <T> Predicate<T> either(Predicate<T> first, Predicate<T> second) { return first.or(second); }
  static boolean isBlank(Object value) { return true; }
  static boolean isBlank(String value) { return true; }

  boolean test() {
    // Each of the two may lose its written type, but not both.
    return either((String a) -> isBlank(a), (String b) -> isBlank(b)).test(""); // skip: binding-changes
  }
}
