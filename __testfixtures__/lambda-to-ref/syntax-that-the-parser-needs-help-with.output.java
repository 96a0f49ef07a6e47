import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class SyntaxThatTheParserNeedsHelpWith {
  class Outer { class Inner {} }

  class Derived extends Outer.Inner {
    Derived(Outer outer, List<String> rows) {
      (outer).super();
      rows.replaceAll(String::trim);
    }
  }

  UnaryOperator<String> escaped = String::trim;
  Predicate<String> literal = "\u00e9\\u"::equals;

  Object casts(Object x, List<String> rows) {
    int i = 3;
    while (i-->0) rows.replaceAll(String::strip);
    return ((List<?>) ((List<?>) ((List<?>) ((List<?>) ((List<?>) ((List<?>) ((List<?>) ((List<?>) ((List<?>) ((List<?>)
        ((List<?>) ((List<?>) ((List<?>) ((List<?>) x).get(0)).get(0)).get(0)).get(0)).get(0)).get(0)).get(0)).get(0))
        .get(0)).get(0)).get(0)).get(0)).get(0)).stream().map(Object::hashCode);
  }
}
