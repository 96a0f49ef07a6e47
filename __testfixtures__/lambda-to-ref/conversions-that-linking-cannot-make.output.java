import java.util.*;
import java.util.function.*;

class Conversions {
  ToIntFunction<Iterator<Character>> erased = letters -> letters.next(); // skip: binding-changes
  ToIntFunction<Object> cast = value -> (Character) value; // skip: binding-changes
  ToLongFunction<Iterator<Integer>> number = Iterator::next;
  ToIntFunction<Character> declared = Character::charValue;

  static void runAll(Runnable[] tasks) {}

  <T extends Number & Runnable> Consumer<T[]> all() {
    return tasks -> runAll(tasks); // skip: intersection-parameter
  }
}
