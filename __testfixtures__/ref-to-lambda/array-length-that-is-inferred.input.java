import java.util.function.*;

class ArrayLength {
  static <T, U> void take(Function<T, U> function) {}

  void run() {
    take(String[]::new);
  }
}
