// command: to-lambda
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ToLambda {
  Function<Object, String> text = String.class::cast;
}
