// methodref-ignore-file
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class IgnoredFile {
  UnaryOperator<String> trim = s -> s.trim(); // skip: suppressed
}
