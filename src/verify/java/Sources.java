import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Shows javac the source roots as methodref sees them: in its order, with its decoding, and with no module-info. */
final class Sources extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Request request;
  private final boolean hasSourcePath;
  private final Map<Path, Source> sources = new HashMap<>();

  Sources(StandardJavaFileManager standard, Request request, boolean hasSourcePath) {
    super(standard);
    this.request = request;
    this.hasSourcePath = hasSourcePath;
  }

  JavaFileObject at(Path path) {
    return sources.computeIfAbsent(path, Source::new);
  }

  /** The files in the roots that hold this word, other than those that an earlier root or a jar outweighs. */
  List<JavaFileObject> mentioning(String word) throws IOException {
    Set<String> packages = new HashSet<>();
    for (Request.Root root : request.roots) {
      if (!Files.isDirectory(root.folder)) continue;
      try (Stream<Path> paths = Files.walk(root.folder.toRealPath())) {
        Path top = root.folder.toRealPath();
        paths.filter(Files::isDirectory).forEach(folder -> {
          String below = top.relativize(folder).toString().replace(folder.getFileSystem().getSeparator(), ".");
          packages.add(qualified(root.packagePrefix, below));
        });
      }
    }
    List<JavaFileObject> found = new ArrayList<>();
    for (String name : packages) {
      for (JavaFileObject file : inPackage(name)) if (file.getCharContent(true).toString().contains(word)) found.add(file);
    }
    return found;
  }

  @Override public boolean hasLocation(Location location) {
    return location == StandardLocation.SOURCE_PATH ? hasSourcePath : super.hasLocation(location);
  }

  @Override public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
    if (location != StandardLocation.SOURCE_PATH) return super.list(location, packageName, kinds, recurse);
    return kinds.contains(JavaFileObject.Kind.SOURCE) ? inPackage(packageName) : List.of();
  }

  @Override public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof Source ? ((Source) file).binaryName : super.inferBinaryName(location, file);
  }

  @Override public boolean isSameFile(FileObject a, FileObject b) {
    return super.isSameFile(onDisk(a), onDisk(b));
  }

  @Override public boolean contains(Location location, FileObject file) throws IOException {
    return super.contains(location, onDisk(file));
  }

  @Override public Location getLocationForModule(Location location, JavaFileObject file) throws IOException {
    return super.getLocationForModule(location, (JavaFileObject) onDisk(file));
  }

  private List<JavaFileObject> inPackage(String packageName) throws IOException {
    Map<String, JavaFileObject> byName = new LinkedHashMap<>();
    for (Request.Root root : request.roots) {
      for (Path path : javaFiles(root, packageName)) {
        String name = qualified(packageName, path.getFileName().toString().replaceFirst("\\.java$", ""));
        if (byName.containsKey(name) || root.isGuessed && isInJar(name)) continue;
        Source source = (Source) at(path);
        source.binaryName = name;
        byName.put(name, source);
      }
    }
    return new ArrayList<>(byName.values());
  }

  private boolean isInJar(String name) throws IOException {
    return fileManager.getJavaFileForInput(StandardLocation.CLASS_PATH, name, JavaFileObject.Kind.CLASS) != null;
  }

  private static List<Path> javaFiles(Request.Root root, String packageName) throws IOException {
    String prefix = root.packagePrefix;
    if (!prefix.isEmpty() && !(packageName + ".").startsWith(prefix + ".")) return List.of();
    Path folder = root.folder.resolve(packageName.substring(prefix.length()).replaceFirst("^\\.", "").replace('.', '/'));
    if (!Files.isDirectory(folder)) return List.of();
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.filter(path -> path.toString().endsWith(".java") && !path.endsWith("module-info.java"))
          .filter(path -> Files.isRegularFile(path) && Files.isReadable(path))
          .collect(Collectors.toList());
    }
  }

  private static String qualified(String prefix, String name) {
    return prefix.isEmpty() || name.isEmpty() ? prefix + name : prefix + "." + name;
  }

  private static FileObject onDisk(FileObject file) {
    return file instanceof Source ? ((Source) file).onDisk() : file;
  }

  private String decode(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | bytes[1] & 0xff;
    if (mark == 0xfeff || mark == 0xfffe) return new String(bytes, StandardCharsets.UTF_16);
    if (request.encoding != null && mark != 0xefbb) return new String(bytes, request.encoding);
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  private final class Source extends ForwardingJavaFileObject<JavaFileObject> {
    private final Path path;
    String binaryName;

    Source(Path path) {
      super(fileManager.getJavaFileObjects(path).iterator().next());
      this.path = path;
    }

    JavaFileObject onDisk() {
      return fileObject;
    }

    /** javac rejects a byte order mark, and a space in its place keeps the offsets true. */
    @Override public CharSequence getCharContent(boolean ignoreErrors) throws IOException {
      String text = request.texts.containsKey(path) ? request.texts.get(path) : decode(Files.readAllBytes(path));
      return text.startsWith("\uFEFF") ? " " + text.substring(1) : text;
    }

    @Override public Kind getKind() {
      return Kind.SOURCE;
    }

    /** Standard input has no name for its public class to agree with. */
    @Override public boolean isNameCompatible(String simpleName, Kind kind) {
      return super.isNameCompatible(simpleName, kind) || !Files.exists(path) && !simpleName.endsWith("-info");
    }
  }
}
