// assume: non-null
import java.util.Map;
import java.util.function.Supplier;

class Evidence {
  static void use(Supplier<String> supplier) {}

  static void assertFalse(boolean condition) {}

  void values(Map<String, String> map) {
    String cast = (String) null;
    use(() -> cast.trim()); // skip: nullable-receiver
    String copy = cast;
    use(() -> copy.trim()); // skip: nullable-receiver
    String absent = map.getOrDefault("a", null);
    use(() -> absent.trim()); // skip: nullable-receiver
    String present = map.getOrDefault(null, "a");
    use(() -> present.trim());
  }

  void tests(String denied, String commented, String tolerated, boolean lenient) {
    assertFalse(denied != null);
    use(() -> denied.trim()); // skip: nullable-receiver
    if (commented /* not yet */ == null) System.out.println();
    use(() -> commented.trim()); // skip: nullable-receiver
    if (tolerated == null) {
      if (lenient) {
        use(() -> tolerated.trim()); // skip: nullable-receiver
        return;
      }
      throw new IllegalArgumentException();
    }
  }
}
