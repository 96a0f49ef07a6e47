import java.util.function.*;

class Outer<T> {
  class Inner {}

  Supplier<Inner> plain = () -> new Inner();
  Supplier<Inner> qualified = Outer<T>.Inner::new; // skip: unnameable-type
}
