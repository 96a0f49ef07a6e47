// command: to-lambda
import java.util.function.Function;

class Redundant {
  Function<String, String> same = String.class::cast;
}
