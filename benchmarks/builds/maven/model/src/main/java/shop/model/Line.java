package shop.model;

import lombok.Value;

@Value(staticConstructor = "of")
public class Line {
  Product product;
  int quantity;

  public long cents() {
    return product.getCents() * quantity;
  }
}
