import java.io.File;
import java.util.List;

class NamesThatAreTaken {
  static class Path {}

  String UUID = "";

  Object roots(List<File> files) {
    return files.stream().map(f -> f.toPath()).map(p -> p.getRoot());
  }

  Object versions(List<java.util.UUID> ids) {
    return ids.stream().map(id -> id.version());
  }

  Object hiddenPackage(List<java.util.UUID> ids, int java) {
    return ids.stream().map(id -> id.version()); // skip: unnameable-type
  }
}
