import java.util.*;

class GenericVarargs {
  static class Box<E> {
    @SafeVarargs
    <T> Box(T... items) {}
  }

  void run(Optional<String> name) {
    name.map(Box<Object>::new);
  }
}
