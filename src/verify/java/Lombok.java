import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;
import javax.annotation.processing.Processor;

/** The one annotation processor that is run, since code that uses it does not compile without it. */
final class Lombok {
  private static final String PROCESSOR = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
  private static final Map<Path, ClassLoader> LOADERS = new HashMap<>();

  static Optional<Path> jarIn(List<Path> classpath) throws IOException {
    for (Path entry : classpath) {
      if (!Files.isRegularFile(entry) || !entry.getFileName().toString().contains("lombok")) continue;
      try (ZipFile jar = new ZipFile(entry.toFile())) {
        if (jar.getEntry(PROCESSOR.replace('.', '/') + ".class") != null) return Optional.of(entry);
      }
    }
    return Optional.empty();
  }

  /** It is loaded from its jar alone, so it finds no plugins on the project's classpath. */
  static Processor processor(Path jar) throws IOException, ReflectiveOperationException {
    URL[] urls = {jar.toUri().toURL()};
    ClassLoader loader = LOADERS.computeIfAbsent(jar, unused -> new URLClassLoader(urls));
    return (Processor) loader.loadClass(PROCESSOR).getConstructor().newInstance();
  }
}
