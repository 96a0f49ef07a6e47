// assume: non-null
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ReceiversNotYetAssigned {
  abstract static class Base {
    Base() { prepare(); }

    abstract void prepare();
  }

  static class Early extends Base {
    final IntSupplier size = make();
    final IntSupplier direct = () -> this.rows.size(); // skip: unassigned-receiver
    final List<String> rows = new ArrayList<>();
    final IntSupplier after = rows::size;

    IntSupplier make() { return () -> rows.size(); } // skip: unassigned-receiver
    IntSupplier makeLater() { return rows::size; }

    @Override void prepare() {
      Runnable clear = () -> rows.clear(); // skip: unassigned-receiver
    }
  }

  static class Heavy {
    static final List<String> ROWS = new ArrayList<>();

    static { System.out.println("loaded"); }
  }

  IntSupplier rows = () -> Heavy.ROWS.size(); // skip: early-initialization
}
