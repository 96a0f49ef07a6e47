import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ReferencesThatStay {
  interface Maker { <E> List<E> make(); }

  static final java.lang.ref.Cleaner CLEANER = java.lang.ref.Cleaner.create();
  static final int TOTAL = IntStream.range(0, 9).parallel().map(Math::abs).sum(); // skip: initializer-thread

  final List<String> rows = new ArrayList<>();
  Maker maker = List::of; // skip: generic-function
  IntConsumer noStatement = int[]::new; // skip: binding-changes

  void register() {
    CLEANER.register(this, rows::clear); // skip: cleaner-action
  }

  void locals(List<String> from, List<String> given, boolean flag) {
    from.forEach(given::add); // skip: maybe-null-receiver
    from.forEach(new ArrayList<String>()::add); // skip: changing-receiver
    List<String> again = new ArrayList<>();
    from.forEach(again::add); // skip: changing-receiver
    again = null;
    List<String> once;
    if (flag) once = new ArrayList<>();
    else once = new LinkedList<>();
    from.forEach(string -> once.add(string));
    List<String> twice;
    try {
      twice = new ArrayList<>();
    } catch (RuntimeException failure) {
      twice = new LinkedList<>();
    }
    from.forEach(twice::add); // skip: changing-receiver
  }
}
