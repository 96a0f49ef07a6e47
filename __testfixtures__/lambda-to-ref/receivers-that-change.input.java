import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ReceiversThatChange {
  String text = "";
  final String[] slot = {""};

  String text() { return text; }

  IntSupplier field = () -> text.length(); // skip: changing-receiver
  IntSupplier call = () -> text().length(); // skip: changing-receiver
  IntSupplier element = () -> slot[0].length(); // skip: changing-receiver
  IntSupplier fresh = () -> new Random().nextInt(); // skip: changing-receiver

  void swap(java.io.PrintStream other) {
    Consumer<String> print = s -> System.out.println(s); // skip: changing-receiver
    System.setOut(other);
  }
}
