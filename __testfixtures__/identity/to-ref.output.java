// enable: identity
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ToRef {
  UnaryOperator<String> same = UnaryOperator.identity();
  IntUnaryOperator number = IntUnaryOperator.identity();
  Function<Integer, Object> widens = n -> n; // skip: binding-changes

  Map<String, Integer> lengths(Stream<String> words, Stream<Integer> numbers) {
    numbers.mapToInt(n -> n).sum();
    return words.collect(Collectors.toMap(Function.identity(), w -> 1));
  }
}
