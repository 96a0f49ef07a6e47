import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class UnboundMethods {
  record Item(String name) {}

  Function<Item, String> name = Item::name;
  BiPredicate<String, String> starts = String::startsWith;
  Function<Map.Entry<String, Item>, Item> value = Map.Entry::getValue;
  UnaryOperator<int[]> copy = int[]::clone;
  Function<Integer, String> ambiguousOnInteger = Object::toString;

  <T extends CharSequence> int total(List<T> texts, List<? extends Number> numbers) {
    return texts.stream().mapToInt(CharSequence::length).sum()
        + numbers.stream().mapToInt(Number::intValue).sum();
  }
}
