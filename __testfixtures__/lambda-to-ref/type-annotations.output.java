import java.lang.annotation.*;
import java.util.function.*;

class TypeAnnotations {
  @Target(ElementType.TYPE_USE)
  @interface Checked {}

  Function<Object, String> cast = value -> (@Checked String) value; // skip: annotated-parameter
  Supplier<Object> created = () -> new @Checked Object(); // skip: annotated-parameter
  IntFunction<Object> array = length -> new String @Checked [length]; // skip: annotated-parameter
  Predicate<Object> literal = "@"::equals;
}
