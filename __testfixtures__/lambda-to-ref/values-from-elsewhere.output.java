import java.util.*;
import java.util.function.*;

class Family {
  final Family child;
  final List<String> log;
  Consumer<String> sink;

  Family() {
    child = new Family(this);
    log = new ArrayList<>();
  }

  Family(Family parent) {
    Objects.requireNonNull(parent);
    child = null;
    log = new ArrayList<>();
    sink = event -> parent.log.add(event); // skip: maybe-null-receiver
  }

  static Supplier<String> inACondition(Map<String, String> cache, boolean isCached) {
    final String text;
    if (isCached) {
      if ((text = cache.get("a")) != "") return () -> text.trim(); // skip: maybe-null-receiver
      return null;
    }
    text = "a";
    return null;
  }
}
