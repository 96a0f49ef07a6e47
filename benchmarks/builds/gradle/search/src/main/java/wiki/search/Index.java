package wiki.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import lombok.Getter;
import lombok.Value;
import lombok.extern.java.Log;
import lombok.val;
import org.apache.commons.collections4.CollectionUtils;
import org.apache.commons.collections4.MultiValuedMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import wiki.text.Page;
import wiki.text.Words;

@Log
public class Index {
  @Value
  public static class Hit {
    String title;
    long count;
  }

  private final MultiValuedMap<String, Page> byWord = new ArrayListValuedHashMap<>();
  private final List<Page> pages = new ArrayList<>();
  @Getter(lazy = true) private final Collection<String> titles = CollectionUtils.collect(pages, page -> page.title());

  public void addAll(List<?> items) {
    items.stream().filter(item -> item instanceof Page).map(item -> (Page) item).forEach(page -> add(page));
  }

  public List<Hit> search(String query) {
    Words.split(query).forEach(word -> LOG.fine(word));
    val found = Words.split(query).flatMap(word -> byWord.get(word)).toJavaList();
    Map<String, Long> counts = found.stream().collect(Collectors.groupingBy(page -> page.title(), Collectors.counting()));
    BiFunction<String, Long, Hit> toHit = (title, count) -> new Hit(title, count);
    return counts.entrySet().stream()
        .map(entry -> toHit.apply(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparingLong(Hit::count).reversed().thenComparing(hit -> hit.title()))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  public static BiFunction<Page, String, Page> editor() {
    return (page, body) -> page.body(body);
  }

  private void add(Page page) {
    pages.add(page);
    page.words().forEach(word -> byWord.put(word, page));
  }
}
