import eu.solven.cleanthat.config.pojo.CleanthatEngineProperties;
import eu.solven.cleanthat.config.pojo.SourceCodeProperties;
import eu.solven.cleanthat.engine.java.refactorer.JavaRefactorer;
import eu.solven.cleanthat.engine.java.refactorer.JavaRefactorerProperties;
import eu.solven.cleanthat.engine.java.refactorer.mutators.LambdaIsMethodReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Arguments: SOURCES OUTPUT CLASSPATH RELEASE. cleanthat takes no classpath: it resolves the JDK's types only. */
public final class CleanthatDriver {
  public static void main(String[] arguments) throws IOException {
    SourceTree tree = new SourceTree(Path.of(arguments[0]), Path.of(arguments[1]));
    JavaRefactorerProperties properties = new JavaRefactorerProperties();
    properties.setMutators(List.of(LambdaIsMethodReference.class.getName()));
    properties.setIncludeDraft(true);
    CleanthatEngineProperties engine = CleanthatEngineProperties.builder()
        .engine("java")
        .engineVersion(arguments[3])
        .sourceCode(SourceCodeProperties.defaultRoot())
        .build();
    JavaRefactorer refactorer = new JavaRefactorer(engine, properties);

    tree.files().parallelStream().forEach(file -> tree.attempt(file, () -> {
      String before = Files.readString(file);
      String after = refactorer.doFormat(before);
      return after.equals(before) ? null : after;
    }));
    tree.printTotals();
  }
}
