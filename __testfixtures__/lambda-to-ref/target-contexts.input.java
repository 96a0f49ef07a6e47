import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class TargetContexts {
  enum Mode {
    TRIM(s -> s.trim());

    Mode(UnaryOperator<String> step) {}
  }

  interface Step extends UnaryOperator<String> {}

  Step[] steps = {s -> s.strip()};
  Object cast = (Step) s -> s.intern();
  IntFunction<Step> curried = n -> s -> s.toLowerCase();

  TargetContexts(Step step) {}

  TargetContexts() {
    this(s -> s.trim());
  }

  Step choose(int n) {
    steps[0] = n > 0 ? s -> s.trim() : null;
    return switch (n) {
      case 0 -> s -> s.stripLeading();
      default -> {
        yield s -> s.stripTrailing();
      }
    };
  }
}
