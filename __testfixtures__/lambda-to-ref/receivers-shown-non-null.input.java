import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ReceiversShownNonNull {
  private static final java.util.regex.Pattern COMMA = java.util.regex.Pattern.compile(",");
  private final List<String> seen = new ArrayList<>();
  private final Set<String> known;

  ReceiversShownNonNull(Set<String> known) {
    this.known = Objects.requireNonNull(known);
  }

  void fields(List<String> rows) {
    rows.forEach(s -> seen.add(s));
    rows.removeIf(s -> this.known.contains(s));
    rows.stream().flatMap(s -> COMMA.splitAsStream(s)).forEach(s -> System.err.println(s));
    rows.removeIf(s -> "".equals(s));
  }

  void checks(List<String> rows, Set<String> a, Set<String> b, Set<String> c, Object d) {
    if (a != null) rows.removeIf(s -> a.contains(s));
    if (b == null || rows.isEmpty()) return;
    rows.removeIf(s -> b.contains(s));
    rows.removeIf(s -> c.contains(s)); // skip: maybe-null-receiver
    c.clear();
    rows.removeIf(s -> c.contains(s));
    if (d instanceof Set<?> set) rows.removeIf(s -> set.contains(s));
  }

  void checksThatMayNotRun(List<String> rows, Set<String> a, Set<String> b, Set<String> c, boolean flag) {
    boolean either = flag && a.isEmpty();
    rows.removeIf(s -> a.contains(s)); // skip: maybe-null-receiver
    try {
      b.clear();
    } catch (RuntimeException e) {
      rows.clear();
    }
    rows.removeIf(s -> b.contains(s)); // skip: maybe-null-receiver
    Runnable later = () -> { c.clear(); c.clear(); };
    rows.removeIf(s -> c.contains(s)); // skip: maybe-null-receiver
  }
}
