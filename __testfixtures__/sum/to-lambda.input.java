// command: to-lambda
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ToLambda {
  IntBinaryOperator ints = Integer::sum;
  BiFunction<Integer, Integer, Long> widens = Long::sum;
}
