import java.util.*;
import java.util.stream.*;

class Chains {
  Comparator<String> order() {
    return Comparator.comparing(String::toString).reversed();
  }

  Stream<Class<?>> distinct(List<Object> values) {
    return values.stream().map(Object::getClass).distinct(); // skip: binding-changes
  }

  void loop(List<Object> values) {
    Optional.of(values.stream().map(Object::getClass).collect(Collectors.toList())).ifPresent(types -> { // skip: too-complex
      for (List<Class<?>> each : List.of(types)) System.out.println(each);
    });
  }
}
