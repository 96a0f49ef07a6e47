// enable: sum
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ToRef {
  IntBinaryOperator ints = Integer::sum;
  BinaryOperator<Long> boxes = Long::sum;
  BinaryOperator<String> strings = (a, b) -> a + b;
  BiFunction<Integer, Long, Long> mixed = (a, b) -> a + b;
  BiFunction<Short, Short, Integer> shorts = (a, b) -> a + b;
}
