import java.util.*;
import java.util.stream.*;

class Chains {
  static int rank(Object value) {
    return 0;
  }

  List<String> buffer = ThreadLocal.withInitial(ArrayList<String>::new).get();
  List<?> any = ThreadLocal.withInitial(ArrayList::new).get();
  Comparator<String> order = Comparator.comparing((String s) -> rank(s)).reversed(); // skip: binding-changes

  List<ArrayList<String>> rows() {
    return Stream.generate(ArrayList<String>::new).limit(2).toList();
  }
}
