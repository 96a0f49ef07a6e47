import java.util.*;
import java.util.function.*;

class RawArray {
  ToIntFunction<List<String>[]> hash = lists -> lists.hashCode();
  ToIntFunction<String[]> plain = names -> names.hashCode();
}
