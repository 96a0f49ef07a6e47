import java.io.File;
import java.util.List;

class NamesThatAreTaken {
  static class Path {}

  String UUID = "";

  Object roots(List<File> files) {
    return files.stream().map(File::toPath).map(java.nio.file.Path::getRoot);
  }

  Object versions(List<java.util.UUID> ids) {
    return ids.stream().map(java.util.UUID::version);
  }

  Object hiddenPackage(List<java.util.UUID> ids, int java) {
    return ids.stream().map(id -> id.version()); // skip: unnameable-type
  }
}
