package wiki.search;

import static java.util.Arrays.asList;
import static java.util.stream.Collectors.toList;
import static org.junit.Assert.assertEquals;

import org.junit.Test;
import wiki.text.Page;

public class IndexTest {
  @Test
  public void ranksPages() {
    Index index = new Index();
    Page edited = Index.editor().apply(new Page("Tea", ""), "green tea, black tea");
    index.addAll(asList(new Page("Colours", "green"), "no page", edited, null));
    assertEquals(asList("Tea", "Colours"), index.search("Green tea").stream().map(hit -> hit.title()).collect(toList()));
    assertEquals(asList(7, 3), index.titles().stream().map(String::length).collect(toList()));
  }
}
