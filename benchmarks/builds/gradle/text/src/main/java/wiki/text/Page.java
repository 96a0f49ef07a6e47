package wiki.text;

import io.vavr.collection.List;
import lombok.AllArgsConstructor;
import lombok.Data;

@Data
@AllArgsConstructor
public class Page {
  private final String title;
  private String body;

  public List<String> words() {
    return List.of(title, body).flatMap(text -> Words.split(text));
  }
}
