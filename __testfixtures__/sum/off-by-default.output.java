import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class OffByDefault {
  IntBinaryOperator ints = (a, b) -> a + b;
}
