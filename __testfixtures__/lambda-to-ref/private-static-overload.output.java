import java.util.function.UnaryOperator;

class Printer {
  String format(String text) {
    return format((Object) text);
  }

  private static String format(Object value) {
    return "[" + value + "]";
  }

  String pad(String text) {
    return pad(2) + text;
  }

  private static String pad(int width) {
    return " ".repeat(width);
  }
}

class Printing {
  final Printer printer = new Printer();
  UnaryOperator<String> format = text -> printer.format(text); // skip: binding-changes
  UnaryOperator<String> pad = printer::pad;
}
