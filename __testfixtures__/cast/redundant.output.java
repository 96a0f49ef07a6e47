// command: to-lambda
import java.util.function.Function;

class Redundant {
  Function<String, String> same = obj -> String.class.cast(obj);
}
