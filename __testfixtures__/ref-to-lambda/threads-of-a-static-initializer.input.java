import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

class Singleton {
  static final Singleton INSTANCE = new Singleton();

  static {
    INSTANCE.load();
  }

  void load() {
    List.of(" a").parallelStream().forEach(String::trim); // skip: initializer-thread
  }

  void later() {
    List.of(" a").parallelStream().forEach(String::trim);
  }
}

class ThroughALambda {
  static {
    List.of(" a").forEach(word -> load(word));
  }

  static void load(String word) {
    List.of(word).parallelStream().forEach(String::trim); // skip: initializer-thread
  }
}

class OnTheEventQueue {
  static {
    try {
      java.awt.EventQueue.invokeAndWait(System::gc); // skip: initializer-thread
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}

class ByReference {
  static {
    List<Supplier<Long>> tasks = List.of(System::nanoTime); // skip: initializer-thread
    tasks.stream().map(CompletableFuture::supplyAsync).toList().get(0).join(); // skip: initializer-thread
  }
}
