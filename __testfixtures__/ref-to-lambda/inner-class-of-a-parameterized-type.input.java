import java.util.function.*;

class Outer<T> {
  class Inner {}

  Supplier<Inner> plain = Inner::new;
  Supplier<Inner> qualified = Outer<T>.Inner::new; // skip: unnameable-type
}
