// enable: identity
import java.util.*;
import java.util.function.*;

class AnonymousDiamond {
  static class Box<E> {
    Box(Function<E, ?> function) {}
    Box(Supplier<E> supplier, int size) {}
  }

  void run() {
    new Box<>((String text) -> text) {}; // skip: binding-changes
    new Box<>(() -> new ArrayList(), 1) {}; // skip: binding-changes
    new Box<String>(text -> text) {};
  }
}
