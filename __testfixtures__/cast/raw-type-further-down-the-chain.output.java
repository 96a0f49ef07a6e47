import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class RawTypeFurtherDownTheChain {
  interface Node<T> {}

  void take(List<? extends Node<?>> nodes) {}

  long run(List<Object> all) {
    take(all.stream().map(o -> (Node<?>) o).toList()); // skip: binding-changes
    return all.stream().map(Node.class::cast).count();
  }
}
