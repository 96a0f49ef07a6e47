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
    Object plain = new Outer<T>.Plain(Object::toString);
    Object written = new Outer<T>.Inner<Function<String, String>>(String::trim);
    Function<T, Outer<T>.Inner<T>> inferred = x -> new Outer<T>.Inner<>(x); // skip: binding-changes
    Function<T, Object> explicit = Outer<T>.Inner<T>::new;
    Object array = new Outer<?>.Inner<?>[1];
  }
}
