import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class UnboundMethods {
  record Item(String name) {}

  Function<Item, String> name = item -> item.name();
  BiPredicate<String, String> starts = (s, prefix) -> s.startsWith(prefix);
  Function<Map.Entry<String, Item>, Item> value = e -> e.getValue();
  UnaryOperator<int[]> copy = a -> a.clone();
  Function<Integer, String> ambiguousOnInteger = n -> n.toString();

  <T extends CharSequence> int total(List<T> texts, List<? extends Number> numbers) {
    return texts.stream().mapToInt(t -> t.length()).sum()
        + numbers.stream().mapToInt(n -> n.intValue()).sum();
  }
}
