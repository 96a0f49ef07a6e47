import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class Suppression {
  UnaryOperator<String> a = s -> s.trim(); // NOSONAR skip: suppressed
  UnaryOperator<String> b = s -> s.trim(); // NOPMD skip: suppressed
  UnaryOperator<String> c = s -> s.trim(); // methodref-ignore skip: suppressed
  UnaryOperator<String> d = s -> s.trim();
  // methodref-ignore
  UnaryOperator<String> e = s -> s.trim(); // skip: suppressed
  UnaryOperator<String> f = "NOSONAR".isEmpty() ? null : s -> s.trim();

  void statement(List<String> rows) {
    //noinspection Convert2MethodRef
    rows.stream()
        .map(s -> s.trim()); // skip: suppressed
    rows.replaceAll(s -> s.trim());
  }

  @SuppressWarnings({"unused", "java:S1612"})
  class Sonar {
    UnaryOperator<String> a = s -> s.trim(); // skip: suppressed
  }

  @SuppressWarnings("Convert2MethodRef")
  void idea(List<String> rows) {
    rows.replaceAll(s -> s.trim()); // skip: suppressed
  }

  @SuppressWarnings("unchecked")
  void locals() {
    @SuppressWarnings("PMD.LambdaCanBeMethodReference")
    UnaryOperator<String> pmd = s -> s.trim(); // skip: suppressed
    @SuppressWarnings("LambdaMethodReference")
    UnaryOperator<String> errorProne = s -> s.trim(); // skip: suppressed
    @SuppressWarnings("squid:S1612")
    UnaryOperator<String> squid = s -> s.trim(); // skip: suppressed
    UnaryOperator<String> other = s -> s.trim();
  }
}
