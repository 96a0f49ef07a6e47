import java.util.*;
import java.util.function.*;

class RawArray {
  ToIntFunction<List<String>[]> hash = Object::hashCode;
  ToIntFunction<String[]> plain = String[]::hashCode;
}
