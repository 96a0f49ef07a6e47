import java.util.function.*;

class OutsideWildcard {
  static <T> void take(BiConsumer<? super T, T> action) {}
  static void take(BiFunction<? super Character, ? super Long, Integer> function) {}

  void run() {
    take(Integer::compare); // skip: binding-changes
  }
}
