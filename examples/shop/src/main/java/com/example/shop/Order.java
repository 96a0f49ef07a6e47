package com.example.shop;

import java.util.List;

public record Order(String customer, List<Line> lines) {
  public record Line(String sku, int count, long cents) {}

  public long total() {
    return lines.stream().mapToLong(line -> line.cents()).sum();
  }
}
