// command: to-lambda
import java.util.function.IntPredicate;
import java.util.function.Predicate;

class ToLambda {
  Predicate<String> present = string -> string != null;
  IntPredicate primitive = obj -> java.util.Objects.isNull(obj);
}
