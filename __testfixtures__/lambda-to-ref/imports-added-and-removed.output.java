package shop;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;

class ImportsAddedAndRemoved {
  IntUnaryOperator positive = Math::abs;

  Object roots(List<File> files) {
    return files.stream().map(File::toPath).map(Path::getRoot);
  }
}
