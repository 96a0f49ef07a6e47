import java.util.*;
import java.util.function.*;

class CallBack {
  static int calls;

  static class Joined {
    static final Object NAME = "a";
    static final String TEXT = "" + new Joined();
    public String toString() { return "call " + calls++; }
  }

  static class Hashed {
    static final Object NAME = "a";
    static final Set<Hashed> ALL = new HashSet<>(List.of(new Hashed()));
    public int hashCode() { return calls++; }
  }

  static class Started {
    static final Object NAME = "a";
    static final int FIRST = new Started().start();
    int start() { return calls++; }
  }

  static class Computed {
    static final Object NAME = "a";
    static final int FIRST = Objects.requireNonNullElseGet(null, CallBack::next);
  }

  static class Quiet {
    static final Object NAME = "a";
    static final Quiet ONE = new Quiet();
    static final List<String> NAMES = List.of("a" + 1);
    public String toString() { return "call " + calls++; }
  }

  static int next() { return calls++; }

  Supplier<String> joined = () -> Joined.NAME.toString(); // skip: early-initialization
  Supplier<String> hashed = () -> Hashed.NAME.toString(); // skip: early-initialization
  Supplier<String> started = () -> Started.NAME.toString(); // skip: early-initialization
  Supplier<String> computed = () -> Computed.NAME.toString(); // skip: early-initialization
  Supplier<String> quiet = Quiet.NAME::toString;
}
