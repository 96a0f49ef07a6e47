package com.example.shop;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

public class Report {
  private final List<Order> orders;
  private String currency = "EUR ";

  public Report(List<Order> orders) {
    this.orders = List.copyOf(orders);
  }

  public Map<String, Integer> countsBySku() {
    return orders.stream()
        .flatMap(order -> order.lines().stream())
        .collect(Collectors.toMap(line -> line.sku(), line -> line.count(), Integer::sum, () -> new TreeMap<>()));
  }

  public void printCustomers(Set<String> members) {
    if (orders.size() == 0) return;
    orders.stream()
        .sorted(Comparator.comparingLong(order -> order.total()))
        .map(order -> order.customer())
        .filter(name -> name != null)
        // members::contains would throw if members were null, even with no customer to test.
        .filter(name -> members.contains(name))
        .forEach(name -> System.out.println(name));
  }

  public List<String> totals() {
    // currency::concat would keep the currency that was set when the reference was made.
    return orders.stream().map(Order::total).map(String::valueOf).map(text -> currency.concat(text)).toList();
  }

  public void setCurrency(String currency) {
    this.currency = currency;
  }
}
