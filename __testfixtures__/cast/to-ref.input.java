import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ToRef {
  Function<Object, String> text = o -> (String) o;
  Function<Integer, Long> widens = n -> (long) n;
  @SuppressWarnings("unchecked")
  Function<Object, List<String>> unchecked = o -> (List<String>) o;

  Object keepsItsArguments(Stream<Object> all) {
    var lists = all.map(o -> (List<?>) o); // skip: binding-changes
    return lists;
  }
}
