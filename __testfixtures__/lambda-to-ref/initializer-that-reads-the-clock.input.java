import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class InitializerThatReadsTheClock {
  static class Started { static final Date AT = new Date(); }
  static class Names { static final List<String> ALL = new ArrayList<>(); }

  LongSupplier time = () -> Started.AT.getTime(); // skip: early-initialization
  IntSupplier size = () -> Names.ALL.size();
}
