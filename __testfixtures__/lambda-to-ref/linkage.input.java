import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class Linkage {
  interface Column extends Function<String, Object>, java.io.Serializable {}
  interface Call { Object with(Object argument) throws Throwable; }
  static class Screens { static void open() {} }

  Column column = s -> s.length(); // skip: serializable-target
  Object both = (IntSupplier & java.io.Serializable) () -> hashCode(); // skip: serializable-target
  Supplier<Object> lookup = () -> java.lang.invoke.MethodHandles.lookup(); // skip: caller-sensitive
  Supplier<Runnable> deferred = () -> () -> Screens.open(); // skip: deferred-loading

  Call call(java.lang.invoke.MethodHandle handle) {
    return x -> handle.invoke(x); // skip: signature-polymorphic
  }

  <T extends Runnable & CharSequence> void all(List<T> items) {
    items.forEach(item -> item.length()); // skip: intersection-parameter
  }
}
