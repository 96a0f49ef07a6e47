// command: to-lambda
import java.util.function.IntPredicate;
import java.util.function.Predicate;

class ToLambda {
  Predicate<String> present = java.util.Objects::nonNull;
  IntPredicate primitive = java.util.Objects::isNull;
}
