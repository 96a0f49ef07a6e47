import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class TypesAndBracesWhereNeeded {
  record Row(String id) {}

  void use(Function<String, String> f) {}
  void use(ToIntFunction<String> f) {}

  void run(List<Row> rows) {
    rows.sort(Comparator.comparing((Row row) -> row.id()).reversed());
    rows.sort(Comparator.comparing(row -> row.id()));
    use((String string) -> string.length());
    String text = "" + (Runnable) (() -> toString()) + "!";
  }
}
