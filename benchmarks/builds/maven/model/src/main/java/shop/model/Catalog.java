package shop.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Ordering;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import lombok.NonNull;
import lombok.val;

public class Catalog {
  private final ImmutableMap<String, Product> byName;

  public Catalog(List<Product> products) {
    byName = Maps.uniqueIndex(products, product -> product.getName());
  }

  public Optional<Product> find(String name) {
    return Optional.ofNullable(byName.get(name)).filter(product -> product.isAvailable());
  }

  public List<String> cheapestFirst() {
    val sorted = Ordering.<Long>natural().<Product>onResultOf(product -> product.getCents()).sortedCopy(byName.values());
    return sorted.stream().map(Product::getName).collect(ImmutableList.toImmutableList());
  }

  public SortedSet<String> tags() {
    return byName.values().stream()
        .map(product -> product.getTags())
        .flatMap(Collection::stream)
        .collect(Collectors.toCollection(() -> new TreeSet<>()));
  }

  public String[] among(@NonNull Collection<String> names) {
    return byName.keySet().stream().filter(name -> names.contains(name)).toArray(size -> new String[size]);
  }
}
