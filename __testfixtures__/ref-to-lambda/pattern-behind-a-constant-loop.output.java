import java.util.function.*;

class ConstantLoop {
  static final boolean FOR_EVER = true;

  Supplier<String> trimmed(Object value) {
    if (!(value instanceof String text)) {
      while (FOR_EVER) Thread.onSpinWait();
    }
    return text::trim; // skip: too-complex
  }
}
