import java.util.*;
import java.util.function.*;

class OneWay {
  static class Box<E> {
    <U extends Comparable<? super U>> Box(E first, Function<List<U>, Object> function) {}
  }

  static <T, U> void merge(BinaryOperator<List<? super String>> operator, Function<T, U> function) {}

  <T> List<? super T> both(T first, T second) { return null; }

  void run() {
    new Box<>("a", Object::hashCode) {}; // skip: binding-changes
    merge(this::both, UnaryOperator.identity()); // skip: too-complex
  }
}
