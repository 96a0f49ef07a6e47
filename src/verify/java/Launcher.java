import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Compiles the files beside it and runs {@code Server}. Before Java 22, {@code java Launcher.java} compiles only the
 * one file. All of them keep to Java 11.
 */
public final class Launcher {
  public static void main(String[] arguments) throws Exception {
    Path classes = Files.createTempDirectory("methodref-verify-");
    Class<?> server;
    try {
      compile(Path.of(arguments[0]), classes);
      server = loadAll(classes).loadClass("Server");
    } finally {
      for (Path path : filesIn(classes)) Files.delete(path);
      Files.delete(classes);
    }
    server.getMethod("serve").invoke(null);
  }

  private static void compile(Path sources, Path classes) throws Exception {
    List<String> options = new ArrayList<>(List.of("-proc:none", "-nowarn", "-d", classes.toString()));
    for (Path source : filesIn(sources)) {
      if (source.toString().endsWith(".java") && !source.endsWith("Launcher.java")) options.add(source.toString());
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options.toArray(new String[0])) != 0) System.exit(1);
  }

  /** Loads each class at once, so that nothing is left on disk when the process is killed. */
  private static ClassLoader loadAll(Path classes) throws Exception {
    ClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()});
    for (Path file : filesIn(classes)) loader.loadClass(file.getFileName().toString().replace(".class", ""));
    return loader;
  }

  private static List<Path> filesIn(Path folder) throws Exception {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().collect(Collectors.toList());
    }
  }
}
