import java.util.List;
import java.util.Map.Entry;
import java.util.Set;
import java.util.TreeMap;

/** Keeps {@link Set} imported. */
class OrphanedImport {
  Object keys(TreeMap<String, String> map) {
    return map.entrySet().stream().map(Entry::getKey);
  }

  Object sizes(List<TreeMap<String, String>> maps) {
    return maps.stream().map(TreeMap::keySet).map(Set::size);
  }
}
