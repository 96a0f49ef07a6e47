import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import net.sourceforge.pmd.PMDConfiguration;
import net.sourceforge.pmd.PmdAnalysis;
import net.sourceforge.pmd.lang.java.JavaLanguageModule;
import net.sourceforge.pmd.reporting.Report;

/** Arguments: SOURCES OUTPUT CLASSPATH RELEASE. PMD only reports, so OUTPUT stays empty. */
public final class PmdDriver {
  public static void main(String[] arguments) {
    PMDConfiguration configuration = new PMDConfiguration();
    configuration.addInputPath(Path.of(arguments[0]));
    configuration.prependAuxClasspath(arguments[2]);
    configuration.setDefaultLanguageVersion(JavaLanguageModule.getInstance().getVersion(arguments[3]));
    configuration.setSourceEncoding(StandardCharsets.UTF_8);
    configuration.addRuleSet("category/java/codestyle.xml/LambdaCanBeMethodReference");
    configuration.setThreads(Runtime.getRuntime().availableProcessors());
    configuration.setIgnoreIncrementalAnalysis(true);

    try (PmdAnalysis analysis = PmdAnalysis.create(configuration)) {
      if (analysis.getRulesets().isEmpty()) throw new IllegalStateException("the rule did not load");
      Report report = analysis.performAnalysisAndCollectReport();
      report.getProcessingErrors().forEach(error -> System.err.println(error.getMsg()));
      long found = report.getViolations().stream().map(violation -> violation.getFileId()).distinct().count();
      System.out.printf("found %d, failed %d%n", found, report.getProcessingErrors().size());
    }
  }
}
