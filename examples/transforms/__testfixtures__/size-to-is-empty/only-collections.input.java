import java.util.*;

class Stock {
  boolean check(List<String> names, Map<String, Integer> counts, BitSet flags) {
    return names.size() == 0 || counts.size() > 0 || flags.size() == 0 || names.size() == 1;
  }
}
