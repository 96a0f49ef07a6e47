import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class InterfaceWithABoundedParameter {
  interface Maker<E, C extends Collection<E>> extends Function<E, C> {}

  static <E, C extends Collection<E>> C make(C sample, Maker<E, C> maker) { return sample; }
  List<String> wrap(String text) { return List.of(text); }

  // For an implicit lambda javac infers E first, and then finds that C is out of its bound.
  List<String> run(List<String> sample) {
    return make(sample, this::wrap);
  }
}
