import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ToRef {
  String cached;

  Predicate<String> present = Objects::nonNull;
  Predicate<String> absent = Objects::isNull;
  Predicate<String> another = s -> cached != null;
}
