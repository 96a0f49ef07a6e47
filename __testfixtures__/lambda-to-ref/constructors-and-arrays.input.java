import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ConstructorsAndArrays {
  class Part {}

  Supplier<List<String>> diamond = () -> new ArrayList<>();
  Supplier<List<String>> written = () -> new ArrayList<String>();
  Function<String, StringBuilder> overloaded = s -> new StringBuilder(s);
  Supplier<Part> inner = () -> new Part();
  IntFunction<String[]> strings = n -> new String[n];
  IntFunction<long[][]> rows = n -> new long[n][];
  IntFunction<Class<?>[]> classes = n -> new Class<?>[n];

  Supplier<Part> anonymous = () -> new Part() {};
  IntFunction<int[][]> square = n -> new int[n][n];
  IntFunction<List<String>> ignoresItsParameter = n -> new ArrayList<>();

  int count(Stream<String> words) {
    var lists = words.collect(Collectors.toCollection(() -> new TreeSet<>()));
    var empty = Stream.generate(() -> new ArrayList<String>());
    return lists.first().length() + empty.findAny().get().get(0).length();
  }
}
