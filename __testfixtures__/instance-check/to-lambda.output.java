// command: to-lambda
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ToLambda {
  Predicate<Object> text = object -> object instanceof String;
  Predicate<Integer> inconvertible = integer -> String.class.isInstance(integer);
}
