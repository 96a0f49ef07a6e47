import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class SyntaxThatTheParserNeedsHelpWith {
  class Outer { class Inner {} }

  class Derived extends Outer.Inner {
    Derived(Outer outer, List<String> rows) {
      (outer).super();
      rows.replaceAll(s -> s.trim());
    }
  }

  UnaryOperator<String> escaped = \u0073 -\u003e s.tr\u0069m();
  Predicate<String> literal = s -> "\u00e9\\u".equals(s);

  Object casts(Object x, List<String> rows) {
    int i = 3;
    while (i-->0) rows.replaceAll(s -> s.strip());
    return ((List<?>) ((List<?>) ((List<?>) ((List<?>) ((List<?>) ((List<?>) ((List<?>) ((List<?>) ((List<?>) ((List<?>)
        ((List<?>) ((List<?>) ((List<?>) ((List<?>) x).get(0)).get(0)).get(0)).get(0)).get(0)).get(0)).get(0)).get(0))
        .get(0)).get(0)).get(0)).get(0)).get(0)).stream().map(o -> o.hashCode());
  }
}
