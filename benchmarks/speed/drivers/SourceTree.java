import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** The files that a peer reads, and the folder that takes those which it changes. */
final class SourceTree {
  private final Path root;
  private final Path output;
  private final AtomicInteger changed = new AtomicInteger();
  private final AtomicInteger failed = new AtomicInteger();

  SourceTree(Path root, Path output) {
    this.root = root;
    this.output = output;
  }

  List<Path> files() throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths.filter(path -> path.toString().endsWith(".java")).sorted().toList();
    }
  }

  /** {@code rewrite} gives the file's new text, or null for no change. A failure costs the peer that file only. */
  void attempt(Path file, Callable<String> rewrite) {
    try {
      String text = rewrite.call();
      if (text == null) return;
      Path target = output.resolve(root.relativize(file));
      Files.createDirectories(target.getParent());
      Files.writeString(target, text);
      changed.incrementAndGet();
    } catch (Exception | LinkageError | StackOverflowError failure) {
      System.err.println(file + ": " + failure);
      failed.incrementAndGet();
    }
  }

  void printTotals() {
    System.out.printf("found %d, failed %d%n", changed.get(), failed.get());
  }
}
