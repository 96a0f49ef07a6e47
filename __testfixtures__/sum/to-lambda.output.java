// command: to-lambda
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ToLambda {
  IntBinaryOperator ints = (a, b) -> a + b;
  BiFunction<Integer, Integer, Long> widens = (a, b) -> Long.sum(a, b);
}
