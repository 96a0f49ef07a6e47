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
    rows.forEach(seen::add);
    rows.removeIf(this.known::contains);
    rows.stream().flatMap(COMMA::splitAsStream).forEach(System.err::println);
    rows.removeIf(""::equals);
  }

  void checks(List<String> rows, Set<String> a, Set<String> b, Set<String> c, Object d) {
    if (a != null) rows.removeIf(a::contains);
    if (b == null || rows.isEmpty()) return;
    rows.removeIf(b::contains);
    rows.removeIf(s -> c.contains(s)); // skip: maybe-null-receiver
    c.clear();
    rows.removeIf(c::contains);
    if (d instanceof Set<?> set) rows.removeIf(set::contains);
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
