import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ParameterNames {
  record ShoppingCartLineItem(int count) {}

  String string;

  Function<String, String> hidesNoField = string2 -> string2.trim();
  Function<Class<?>, String> noKeyword = type -> type.getName();
  ToIntFunction<ShoppingCartLineItem> lastWord = item -> item.count();
  Function<UUID, Integer> acronym = uuid -> uuid.version();

  void run(List<Integer> numbers, int x) {
    final List<Integer> e = new ArrayList<>();
    numbers.forEach(integer -> e.add(integer));
    numbers.forEach(integer -> System.out.println(integer));
  }
}
