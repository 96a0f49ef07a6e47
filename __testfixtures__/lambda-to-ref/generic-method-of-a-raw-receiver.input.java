import java.util.function.*;

class RawReceiver {
  static class Box<E> {
    <T> void generic() {}
    void plain() {}
  }

  static void take(Runnable task) {}
  static void take(LongSupplier task) {}

  void run() {
    Box raw = new Box();
    take(() -> raw.generic()); // skip: binding-changes
    take(() -> raw.plain());
  }
}
