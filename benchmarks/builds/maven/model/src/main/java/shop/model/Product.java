package shop.model;

import java.util.Set;
import lombok.Builder;
import lombok.NonNull;
import lombok.Singular;
import lombok.Value;
import lombok.With;

@Value
@Builder(toBuilder = true)
public class Product {
  @NonNull String name;
  @With long cents;
  @Builder.Default boolean available = true;
  @Singular Set<String> tags;
}
