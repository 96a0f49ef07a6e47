package wiki.text;

import io.vavr.collection.List;
import io.vavr.control.Try;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.experimental.UtilityClass;

@UtilityClass
public class Words {
  private final Pattern GAP = Pattern.compile("\\W+");

  public List<String> split(String text) {
    return List.ofAll(Stream.of(text).flatMap(line -> GAP.splitAsStream(line)))
        .reject(word -> word.isEmpty())
        .map(word -> normal(word));
  }

  public int sumOfNumbers(String text) {
    return split(text).flatMap(word -> Try.of(() -> Integer.parseInt(word))).fold(0, Integer::sum);
  }

  public int bytesIn(String... words) {
    return Arrays.stream(words)
        .map(word -> word.getBytes(StandardCharsets.UTF_8))
        .map(bytes -> ByteBuffer.wrap(bytes))
        .map(buffer -> buffer.rewind())
        .collect(Collectors.summingInt(buffer -> buffer.remaining()));
  }

  private String normal(String word) {
    return word.toLowerCase();
  }
}
