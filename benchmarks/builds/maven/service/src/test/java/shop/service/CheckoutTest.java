package shop.service;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shop.model.Catalog;
import shop.model.Product;

class CheckoutTest {
  private final Checkout checkout = new Checkout(new Catalog(Stream.of("tea", "cake").map(name -> product(name)).toList()));

  private static Product product(String name) {
    return Product.builder().name(name).build().withCents(100L * name.length());
  }

  @Test
  void addsUpOrders() {
    assertEquals(List.of(1, 2), checkout.order("a", "tea, ,cake,tea,pie").getLines().stream().map(line -> line.getQuantity()).toList());
    checkout.order("b", "cake,cake,cake");
    checkout.order("a", "tea");
    assertEquals(List.of(1, 0, 2), checkout.largestFirst());
    assertEquals(List.of(1300L, 1200L), checkout.receipts().stream().map(Checkout.Receipt::cents).toList());
    assertEquals(3L, assertDoesNotThrow(() -> checkout.shipAll()));
  }

  @Test
  void labelFollowsTheCurrency() {
    Supplier<String> label = checkout.currencyLabel();
    checkout.currencySwitch().accept("USD");
    assertEquals("usd", label.get());
  }
}
