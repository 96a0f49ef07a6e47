import java.util.List;
import java.util.function.UnaryOperator;

class Marks {
  static final String SONAR = "java:S1612";
  static final String OTHER = "unused";

  UnaryOperator<String> a = s -> s.trim(); // nosonar skip: suppressed
  UnaryOperator<String> b = s -> s.trim(); //NOSONAR_on_purpose skip: suppressed
  // methodref-ignore-next-line
  UnaryOperator<String> c = s -> s.trim(); // skip: suppressed

  @SuppressWarnings({OTHER, Marks.SONAR})
  UnaryOperator<String> d = s -> s.trim(); // skip: suppressed

  @SuppressWarnings(value = OTHER)
  UnaryOperator<String> e = s -> s.trim();

  UnaryOperator<String> f = s -> s.trim(); String g = "( // NOSONAR";
  UnaryOperator<String> h = s -> s.trim(); int NOPMD;
  char i = '('; UnaryOperator<String> j = /* ( " NOPMD */ s -> s.trim(); // skip: suppressed

  void resources(List<String> rows) {
    try (
      //noinspection Convert2MethodRef
      var first = rows.stream()
        .map(s -> s.trim()); // skip: suppressed
      var second = rows.stream()
        .map(s -> s.trim())) {}
  }
}
