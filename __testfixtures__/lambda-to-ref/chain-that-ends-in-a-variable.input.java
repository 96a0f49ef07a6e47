import java.util.*;
import java.util.stream.*;

class Chains {
  static int rank(Object value) {
    return 0;
  }

  List<String> buffer = ThreadLocal.withInitial(() -> new ArrayList<String>()).get();
  List<?> any = ThreadLocal.withInitial(() -> new ArrayList<String>()).get();
  Comparator<String> order = Comparator.comparing((String s) -> rank(s)).reversed(); // skip: binding-changes

  List<ArrayList<String>> rows() {
    return Stream.generate(() -> new ArrayList<String>()).limit(2).toList();
  }
}
