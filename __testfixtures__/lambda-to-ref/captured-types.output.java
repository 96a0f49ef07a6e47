import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class CapturedTypes {
  interface Typed { Class<?> type(); }

  static <T> boolean same(Class<T> a, Class<T> b) { return a == b; }

  long count(Stream<Typed> all) {
    return all.map(Typed::type).filter(c -> c.getName().isEmpty()).count();
  }

  // With Typed::type each use of c would be captured on its own.
  long needsOneCapture(Stream<Typed> all) {
    return all.map(t -> t.type()).filter(c -> same(c, c)).count(); // skip: binding-changes
  }
}
