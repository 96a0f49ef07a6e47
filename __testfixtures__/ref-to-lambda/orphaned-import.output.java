import java.util.List;
import java.util.Set;
import java.util.TreeMap;

/** Keeps {@link Set} imported. */
class OrphanedImport {
  Object keys(TreeMap<String, String> map) {
    return map.entrySet().stream().map(entry -> entry.getKey());
  }

  Object sizes(List<TreeMap<String, String>> maps) {
    return maps.stream().map(treeMap -> treeMap.keySet()).map(set -> set.size());
  }
}
