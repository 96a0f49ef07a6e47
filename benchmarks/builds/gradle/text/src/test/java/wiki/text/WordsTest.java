package wiki.text;

import static org.junit.Assert.assertEquals;

import io.vavr.collection.List;
import org.junit.Test;

public class WordsTest {
  @Test
  public void splitsPages() {
    List<Page> pages = List.of("A b").zipWith(List.of(" C, d"), (title, body) -> new Page(title, body));
    assertEquals(List.of("a", "b", "c", "d"), pages.flatMap(Page::words));
  }

  @Test
  public void counts() {
    assertEquals(List.of(3, 0), List.of("1 and 2", "none").map(text -> Words.sumOfNumbers(text)));
    assertEquals(5, Words.bytesIn("ab", "cde"));
  }
}
