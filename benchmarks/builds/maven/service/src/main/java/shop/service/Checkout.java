package shop.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lombok.NonNull;
import lombok.RequiredArgsConstructor;
import lombok.Setter;
import lombok.SneakyThrows;
import lombok.extern.slf4j.Slf4j;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.Failable;
import shop.model.Catalog;
import shop.model.Line;
import shop.model.Order;

@Slf4j
@RequiredArgsConstructor
public class Checkout {
  public record Receipt(String customer, long cents) {}

  @NonNull private final Catalog catalog;
  private final List<Order> orders = new ArrayList<>();
  @Setter private String currency = "EUR";

  public Order order(String customer, String basket) {
    Map<String, Integer> counts = Arrays.stream(basket.split(","))
        .map(word -> StringUtils.trimToNull(word))
        .filter(word -> word != null)
        .collect(Collectors.toMap(word -> word, word -> 1, (a, b) -> Integer.sum(a, b), TreeMap::new));
    var builder = Order.builder().id(orders.size()).customer(customer);
    counts.keySet().stream()
        .map(name -> catalog.find(name))
        .flatMap(Optional::stream)
        .map(product -> Line.of(product, counts.get(product.getName())))
        .forEach(line -> builder.line(line));
    Order order = builder.build();
    orders.add(order);
    return order;
  }

  public List<Integer> largestFirst() {
    return orders.stream()
        .sorted(Comparator.comparingLong((Order order) -> order.cents()).reversed())
        .map(order -> order.getId())
        .toList();
  }

  public List<Receipt> receipts() {
    Map<String, Long> totals = orders.stream().collect(
        Collectors.groupingBy(order -> order.getCustomer(), () -> new TreeMap<>(), Collectors.summingLong(Order::cents)));
    List<Receipt> receipts = new ArrayList<>();
    totals.forEach((customer, cents) -> receipts.add(new Receipt(customer, cents)));
    receipts.stream().map(receipt -> receipt.customer()).forEach(customer -> log.info(customer));
    return receipts;
  }

  @SneakyThrows
  public long shipAll() {
    Failable.stream(orders).forEach(order -> ship(order));
    return CompletableFuture.supplyAsync(this::countShipped).get();
  }

  /** Follows later changes of the currency, which a bound reference would not. */
  public Supplier<String> currencyLabel() {
    return () -> currency.toLowerCase();
  }

  public Consumer<String> currencySwitch() {
    return code -> setCurrency(code);
  }

  private void ship(Order order) throws InterruptedException {
    if (Thread.interrupted()) throw new InterruptedException();
    order.setShipped(true);
  }

  private long countShipped() {
    return orders.stream().filter(Order::isShipped).count();
  }
}
