// assume: stable
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class AssumingStable {
  String text = "";

  String text() { return text; }
  String text(int index) { return text; }

  IntSupplier field = text::length;
  IntSupplier call = text()::length;
  IntSupplier withArgument = () -> text(1).length(); // skip: changing-receiver
}
