import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ToRef {
  Predicate<Object> text = o -> o instanceof String;
  Predicate<Object> entry = o -> o instanceof Map.Entry<?, ?>;
  Predicate<Object> numbers = o -> o instanceof int[];
  Predicate<Object> binds = o -> o instanceof String s;
  BiPredicate<Object, Object> second = (a, b) -> b instanceof String;
}
