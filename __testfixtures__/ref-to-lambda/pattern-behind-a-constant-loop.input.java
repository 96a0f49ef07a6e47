import java.util.function.*;

class ConstantLoop {
  static final boolean FOR_EVER = true;

  Supplier<String> trimmed(Object value) {
    if (!(value instanceof String text)) {
      while (FOR_EVER) Thread.onSpinWait();
    }
    return text::trim; // skip: too-complex
  }

  UnaryOperator<String> deeperDown(Object value) {
    if (!(value instanceof String string)) {
      try {
        for (int i = 0; FOR_EVER; i++) Thread.onSpinWait();
      } finally {
        Thread.yield();
      }
    }
    return String::trim; // skip: too-complex
  }

  UnaryOperator<String> counted(Object value, int times) {
    if (!(value instanceof String string)) {
      for (int i = 0; i < times; i++) Thread.onSpinWait();
    }
    return String::trim;
  }
}
