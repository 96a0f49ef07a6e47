import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ParameterNames {
  record ShoppingCartLineItem(int count) {}

  String string;

  Function<String, String> hidesNoField = String::trim;
  Function<Class<?>, String> noKeyword = Class::getName;
  ToIntFunction<ShoppingCartLineItem> lastWord = ShoppingCartLineItem::count;
  Function<UUID, Integer> acronym = UUID::version;

  void run(List<Integer> numbers, int x) {
    final List<Integer> e = new ArrayList<>();
    numbers.forEach(e::add);
    numbers.forEach(System.out::println);
  }
}
