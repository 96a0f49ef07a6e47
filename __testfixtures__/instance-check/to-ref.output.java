import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ToRef {
  Predicate<Object> text = String.class::isInstance;
  Predicate<Object> entry = Map.Entry.class::isInstance;
  Predicate<Object> numbers = int[].class::isInstance;
  Predicate<Object> binds = o -> o instanceof String s;
  BiPredicate<Object, Object> second = (a, b) -> b instanceof String;
}
