import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class TypesAndBracesWhereNeeded {
  record Row(String id) {}

  void use(Function<String, String> f) {}
  void use(ToIntFunction<String> f) {}

  void run(List<Row> rows) {
    rows.sort(Comparator.comparing(Row::id).reversed());
    rows.sort(Comparator.comparing(Row::id));
    use(String::length);
    String text = "" + (Runnable) this::toString + "!";
  }
}
