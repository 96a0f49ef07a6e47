import java.util.function.*;

class NestedWildcard {
  interface Kind<T> {}

  static <T> Kind<? extends T> kindOf(T value) { return null; }

  static <T> void use(T value, Kind<T> kind, Function<String, String> function) {}

  static void use(Object value, Object other, Function<String, String> function) {}

  void run(Object value) {
    use(value, kindOf(value), x -> x.toString()); // skip: too-complex
  }
}
