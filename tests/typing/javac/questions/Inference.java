import java.io.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

class Inference<K extends Comparable<K>> {
  interface Task<T, E extends Exception> { T run() throws E; }

  record Row(String id, int size, List<? extends Number> values) {}

  static <T, E extends Exception> T attempt(Task<T, E> task) throws E { return task.run(); }
  static <T> T pick(T a, T b) { return a; }
  static <U> List<U> flatten(List<? extends List<? extends U>> lists) { return null; }
  static <T extends Comparable<? super T>> T any() { return null; }

  void collectors(List<Row> rows, Map<K, Set<Row>> byKey) {
    rows.stream().collect(Collectors.groupingBy(Row::id, TreeMap::new, Collectors.mapping(r -> r.size(), Collectors.toSet())));
    rows.stream().flatMap(r -> r.values().stream()).map(Number::intValue).reduce(0, Integer::sum);
    byKey.entrySet().stream().sorted(Map.Entry.comparingByKey()).map(Map.Entry::getValue).collect(ArrayList::new, List::addAll, List::addAll);
    rows.sort(Comparator.comparing(Row::id).thenComparing(r -> r.size(), Comparator.reverseOrder()));
    Map<String, Long> counts = rows.stream().collect(Collectors.toMap(r -> r.id(), r -> 1L, (a, b) -> a + b, LinkedHashMap::new));
  }

  void bounds(List<? extends Number>[] lists, List<? super Integer> sink, boolean flag) {
    pick(new ArrayList<String>(), new HashSet<Integer>()).iterator();
    pick(new int[0], new int[1]).clone();
    flatten(Arrays.asList(lists));
    sink.forEach(o -> o.hashCode());
    new TreeMap<>(Comparator.reverseOrder());
    Comparator.nullsFirst(Comparator.naturalOrder());
    List<Number> widened = flag ? List.of(1) : new ArrayList<>();
    long unboxed = pick(1, 2);
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  void raw(List list, Map.Entry[] entries, Class type) {
    Collections.unmodifiableList(list).get(0);
    new ArrayList<String>(list).get(0);
    new ArrayList<>(list).get(0);
    Map.ofEntries(entries);
    Enum.valueOf(type, "A");
  }

  <X extends Exception> String nested(Task<String, X> task) throws X {
    return attempt(() -> attempt(task));
  }

  void exceptions(ExecutorService executor) throws IOException {
    attempt(() -> new FileReader("a")).close();
    attempt(String::new).length();
    executor.submit(() -> { throw new IOException(); });
    executor.submit(() -> { executor.shutdown(); });
    CompletableFuture.supplyAsync(() -> Optional.of("a")).thenCompose(o -> CompletableFuture.completedFuture(o.map(String::length)));
  }
}
