package shop;

import static java.lang.Math.abs;

import java.io.File;
import java.util.List;
import java.util.function.IntUnaryOperator;

class ImportsAddedAndRemoved {
  IntUnaryOperator positive = n -> abs(n);

  Object roots(List<File> files) {
    return files.stream().map(f -> f.toPath()).map(p -> p.getRoot());
  }
}
