import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ToRef {
  String cached;

  Predicate<String> present = s -> s != null;
  Predicate<String> absent = s -> { return null == (s); };
  Predicate<String> another = s -> cached != null;
}
