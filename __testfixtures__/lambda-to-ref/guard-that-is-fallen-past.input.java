// needs: 25
import java.util.function.Supplier;

class Guards {
  Supplier<String> group(Object value, String text) {
    switch (value) {
      case Integer _:
      case Long _ when text != null:
        return () -> text.trim(); // skip: nullable-receiver
      default:
        return null;
    }
  }

  Supplier<String> rule(Object value, String text) {
    return switch (value) {
      case Long _ when text != null -> () -> text.trim();
      default -> null;
    };
  }
}
