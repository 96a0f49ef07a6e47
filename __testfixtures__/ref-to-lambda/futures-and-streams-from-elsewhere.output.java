import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;

interface Source {
  CompletableFuture<String> load();

  Stream<String> all();
}

class Early {
  static Source source;
  static final String NAME = source.load().thenApply(String::trim).join(); // skip: initializer-thread
  static final Object ALL = source.all().sorted().collect(Collectors.groupingBy(String::length)); // skip: initializer-thread
  static final Object OWN = Stream.of("a").sorted().map(string -> string.trim()).toList();

  static Object later() {
    return source.all().map(string -> string.trim()).toList();
  }
}
