package shop.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CatalogTest {
  private final List<Product.ProductBuilder> drafts = List.of(
      Product.builder().name("tea").cents(300).tag("hot").tag("drink"),
      Product.builder().name("soda").cents(200).tag("drink").available(false));
  private final Catalog catalog = new Catalog(Lists.transform(drafts, draft -> draft.build()));

  @Test
  void findsWhatIsAvailable() {
    assertEquals(Optional.of(300L), catalog.find("tea").map(product -> product.getCents()));
    assertEquals(Optional.empty(), catalog.find("soda").map(Product::toBuilder));
  }

  @Test
  void listsNamesAndTags() {
    assertEquals(List.of("soda", "tea"), catalog.cheapestFirst());
    assertEquals(Set.of("drink", "hot"), catalog.tags());
    assertArrayEquals(new String[] {"tea"}, catalog.among(List.of("tea", "pie")));
  }

  @Test
  void needsAName() {
    Product.ProductBuilder nameless = Product.builder();
    assertThrows(NullPointerException.class, () -> nameless.build());
  }
}
