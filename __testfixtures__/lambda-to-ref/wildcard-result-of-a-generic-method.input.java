import java.util.*;
import java.util.function.*;

class CapturedTwice {
  <T> List<? extends Number> generic(String name) { return null; }
  List<? extends Number> plain(String name) { return null; }

  static <U> void take(Function<String, ? extends List<? super U>> lists) {}

  void run() {
    take(name -> generic(name)); // skip: binding-changes
    take(name -> plain(name));
  }
}
