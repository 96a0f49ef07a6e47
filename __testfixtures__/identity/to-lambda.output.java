// command: to-lambda enable: identity
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ToLambda {
  Map<String, Integer> lengths(Stream<String> words) {
    return words.collect(Collectors.toMap(string -> string, w -> 1));
  }

  Object noTarget = Function.identity(); // skip: binding-changes
}
