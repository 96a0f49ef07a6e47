import java.util.*;

class Stock {
  boolean check(List<String> names, Map<String, Integer> counts, BitSet flags) {
    return names.isEmpty() || !counts.isEmpty() || flags.size() == 0 || names.size() == 1;
  }
}
