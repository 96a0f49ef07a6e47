import java.util.*;
import java.util.function.*;

class ErasedByFunction {
  @SuppressWarnings("rawtypes")
  static List raw(String text) { return null; }

  static <T> List<String> make(Function<String, List<String>> function) { return null; }

  static void take(List<Integer> numbers) {}

  void run() {
    take(make(ErasedByFunction::raw)); // skip: too-complex
  }
}
