package shop.model;

import java.util.List;
import lombok.Getter;
import lombok.Setter;
import lombok.Singular;
import lombok.experimental.SuperBuilder;

@Getter
@SuperBuilder
public class Order extends Entity<Integer> {
  private final String customer;
  @Singular private final List<Line> lines;
  @Setter private boolean shipped;

  public long cents() {
    return lines.stream().mapToLong(line -> line.cents()).sum();
  }
}
