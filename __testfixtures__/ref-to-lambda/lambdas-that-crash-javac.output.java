import java.util.function.*;

class Crashes {
  final Supplier<String> direct = switch (hashCode()) {
    default -> {
      String word = "a";
      yield word::trim; // skip: binding-changes
    }
  };

  final Supplier<Supplier<String>> inALambda = () -> {
    String word = "a";
    return () -> word.trim();
  };

  Crashes(Supplier<String> name) {}

  class Child extends Crashes {
    Child() {
      super(Crashes.this::toString); // skip: binding-changes
    }
  }
}
