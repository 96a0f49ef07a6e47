import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ConstructorsAndArrays {
  class Part {}

  Supplier<List<String>> diamond = ArrayList::new;
  Supplier<List<String>> written = ArrayList::new;
  Function<String, StringBuilder> overloaded = StringBuilder::new;
  Supplier<Part> inner = Part::new;
  IntFunction<String[]> strings = String[]::new;
  IntFunction<long[][]> rows = long[][]::new;
  IntFunction<Class<?>[]> classes = Class<?>[]::new;

  Supplier<Part> anonymous = () -> new Part() {};
  IntFunction<int[][]> square = n -> new int[n][n];
  IntFunction<List<String>> ignoresItsParameter = n -> new ArrayList<>();

  int count(Stream<String> words) {
    var lists = words.collect(Collectors.toCollection(TreeSet::new));
    var empty = Stream.generate(ArrayList<String>::new);
    return lists.first().length() + empty.findAny().get().get(0).length();
  }
}
