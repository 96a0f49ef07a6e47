import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class FieldAssignedInsideATry {
  private final List<String> rows;

  FieldAssignedInsideATry() {
    try {
      early();
      rows = new ArrayList<>();
      late();
    } finally {
      always();
    }
  }

  private Runnable early() { return () -> rows.clear(); } // skip: unassigned-receiver
  private Runnable late() { return () -> rows.clear(); }
  private Runnable always() { return () -> rows.clear(); } // skip: unassigned-receiver
}
