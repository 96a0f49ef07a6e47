// command: to-lambda
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ToLambda {
  Predicate<Object> text = String.class::isInstance;
  Predicate<Integer> inconvertible = String.class::isInstance;
}
