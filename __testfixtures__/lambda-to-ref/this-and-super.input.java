import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ThisAndSuper {
  interface Named { default String name() { return "named"; } }
  static class Base { String id() { return "base"; } }

  String title() { return "outer"; }

  class Inner extends Base implements Named {
    Supplier<String> own = () -> id();
    Supplier<String> written = () -> this.id();
    Supplier<String> outer = () -> title();
    Supplier<String> parent = () -> super.id();
    Supplier<String> mixin = () -> Named.super.name();
  }

  Object nested = new Object() {
    String secret() { return "anonymous"; }

    Object deeper = new Object() {
      Supplier<String> s = () -> secret(); // skip: unnameable-type
    };
  };
}
