import java.util.function.*;

class LookSafe {
  static final Supplier<String> EARLY = () -> LookSafe.BOXED.toString(); // skip: unassigned-receiver
  static final Supplier<String> CONSTANT = () -> LookSafe.TEXT.trim();
  static final Integer BOXED = 1;
  static final String TEXT = "a";

  static class Loud {
    static final Object NAME = "a";
    static { System.out.println("loaded"); }
  }

  Supplier<String> loud = () -> Loud.NAME.toString(); // skip: early-initialization

  IntSupplier transformed(Function<String, String> function) {
    String result = "a".transform(function);
    return () -> result.length(); // skip: maybe-null-receiver
  }
}
