import java.util.stream.Stream;

class Joiner {
  String join(String... parts) {
    return "";
  }

  static int join(int left, int right) {
    return 0;
  }

  void all(Stream<String> words) {
    words.reduce("", (a, b) -> this.join(a, b)); // skip: binding-changes
    words.map(this::join);
  }
}
