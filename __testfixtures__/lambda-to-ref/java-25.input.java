// needs: 25
import module java.base;

sealed interface Shape permits Dot, Group {}

record Dot(String name) implements Shape {}

record Group<T>(List<T> parts) implements Shape {}

class Named {
  Named(List<String> names) {
    names.replaceAll(s -> s.trim());
    super();
  }
}

Object names(Shape shape, Group<Dot> group, boolean deep) {
  if (group instanceof Group(var parts)) parts.forEach(dot -> dot.name());
  return switch (shape) {
    case Dot dot when deep -> (Supplier<String>) () -> dot.name();
    case Group<?> _, Dot _ -> """
        s -> s.trim()""";
  };
}

void main() {
  Stream.of(1).forEach(n -> IO.println(n));
}
