// assume: non-null
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class AssumingNonNull {
  @interface Nullable {}

  private final Set<String> given;
  String text = "";

  AssumingNonNull(Set<String> given) { this.given = given; }

  void run(List<String> rows, Set<String> a, Set<String> b, @Nullable Set<String> c, boolean flag) {
    rows.removeIf(s -> given.contains(s));
    rows.removeIf(s -> a.contains(s));
    if (b != null) b.clear();
    rows.removeIf(s -> b.contains(s)); // skip: nullable-receiver
    rows.removeIf(s -> c.contains(s)); // skip: nullable-receiver
    Set<String> d = flag ? a : null;
    rows.removeIf(s -> d.contains(s)); // skip: nullable-receiver
    rows.removeIf(s -> text.equals(s)); // skip: changing-receiver
    Set<String> e;
    if (flag) {
      e = new HashSet<>();
      rows.forEach(s -> e.add(s));
    } else {
      e = null;
    }
  }
}
