import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class EveryKind {
  static class Base { String id() { return "base"; } }

  String label(int number) { return "#" + number; }

  class Inner extends Base {
    Supplier<String> parent = super::id;
    IntFunction<String> outer = EveryKind.this::label;
  }

  class Shadowing {
    String label(int number) { return ""; }

    IntFunction<String> outer = EveryKind.this::label;
  }

  IntBinaryOperator larger = Math::max;
  BinaryOperator<String> join = String::concat;
  IntFunction<String> own = this::label;
  Consumer<Object> print = System.out::println;
  Supplier<List<String>> diamond = ArrayList::new;
  Supplier<List<String>> written = ArrayList<String>::new;
  IntFunction<int[][]> rows = int[][]::new;
  Supplier<List<String>> explicit = Collections::<String>emptyList;
}
