// enable: sum
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ToRef {
  IntBinaryOperator ints = (a, b) -> a + b;
  BinaryOperator<Long> boxes = (a, b) -> a + b;
  BinaryOperator<String> strings = (a, b) -> a + b;
  BiFunction<Integer, Long, Long> mixed = (a, b) -> a + b;
  BiFunction<Short, Short, Integer> shorts = (a, b) -> a + b;
}
