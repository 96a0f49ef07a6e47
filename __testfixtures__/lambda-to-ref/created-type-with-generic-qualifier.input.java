import java.util.function.*;

class Outer<T> {
  class Inner<U> {
    Inner(U value) {}
  }

  class Plain {
    Plain(Function<T, String> show) {}
  }

  void create(T value) {
    Supplier<String> diamond = () -> new Outer<T>.Inner<>(value).toString(); // skip: changing-receiver
    Object plain = new Outer<T>.Plain(x -> x.toString());
    Object written = new Outer<T>.Inner<Function<String, String>>(s -> s.trim());
    Function<T, Outer<T>.Inner<T>> inferred = x -> new Outer<T>.Inner<>(x); // skip: binding-changes
    Function<T, Object> explicit = x -> new Outer<T>.Inner<T>(x);
    Object array = new Outer<?>.Inner<?>[1];
  }
}
