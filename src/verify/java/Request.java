import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What to compile. Each line is a key and then its values in Base64, and an empty line ends the request. */
final class Request {
  static final class Root {
    final Path folder;
    /** The package of the files directly in the folder. */
    final String packagePrefix;
    /** Whether it was merely found nearby, so that a jar with the same class outweighs it. */
    final boolean isGuessed;

    Root(Path folder, String packagePrefix, boolean isGuessed) {
      this.folder = folder;
      this.packagePrefix = packagePrefix;
      this.isGuessed = isGuessed;
    }
  }

  /** The files' own root comes first. */
  final List<Root> roots = new ArrayList<>();
  final List<Path> classpath = new ArrayList<>();
  /** The files to read, with the texts that stand in for what is on disk. */
  final Map<Path, String> texts = new LinkedHashMap<>();
  Integer release;
  /** Null where each file is to be tried as UTF-8 first. */
  Charset encoding;

  /** Null at the end of the input. */
  static Request read(BufferedReader in) throws IOException {
    Request request = new Request();
    for (String line; (line = in.readLine()) != null; ) {
      if (line.isEmpty()) return request;
      String[] fields = line.split(" ", -1);
      for (int i = 1; i < fields.length; i++) {
        fields[i] = new String(Base64.getDecoder().decode(fields[i]), StandardCharsets.UTF_8);
      }
      request.set(fields);
    }
    return null;
  }

  /** methodref disregards case and punctuation in the name of an encoding, and Java does not. */
  private static Charset charsetNamed(String name) {
    for (Charset charset : Charset.availableCharsets().values()) {
      if (bare(charset.name()).equalsIgnoreCase(bare(name))) return charset;
      if (charset.aliases().stream().anyMatch(alias -> bare(alias).equalsIgnoreCase(bare(name)))) return charset;
    }
    return null;
  }

  private static String bare(String name) {
    return name.replaceAll("[^A-Za-z0-9]", "");
  }

  private void set(String[] fields) {
    switch (fields[0]) {
      case "root":
        roots.add(new Root(Path.of(fields[1]), fields[2], Boolean.parseBoolean(fields[3])));
        break;
      case "jar":
        classpath.add(Path.of(fields[1]));
        break;
      case "file":
        texts.put(Path.of(fields[1]), fields[2]);
        break;
      case "release":
        release = Integer.valueOf(fields[1]);
        break;
      case "encoding":
        encoding = charsetNamed(fields[1]);
        break;
      default:
        throw new IllegalArgumentException(fields[0]);
    }
  }
}
