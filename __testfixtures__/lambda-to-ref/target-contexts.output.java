import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class TargetContexts {
  enum Mode {
    TRIM(String::trim);

    Mode(UnaryOperator<String> step) {}
  }

  interface Step extends UnaryOperator<String> {}

  Step[] steps = {String::strip};
  Object cast = (Step) String::intern;
  IntFunction<Step> curried = n -> String::toLowerCase;

  TargetContexts(Step step) {}

  TargetContexts() {
    this(String::trim);
  }

  Step choose(int n) {
    steps[0] = n > 0 ? String::trim : null;
    return switch (n) {
      case 0 -> String::stripLeading;
      default -> {
        yield String::stripTrailing;
      }
    };
  }
}
