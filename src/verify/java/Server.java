import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Answers each request on standard input with one line of JSON, until the input ends. */
public final class Server {
  /** Tells an answer from what the JVM itself may print. */
  private static final String MARK = "methodref:";

  public static void serve() throws IOException {
    PrintStream out = System.out;
    System.setOut(System.err);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    out.println(MARK + Json.of(Map.of("release", Runtime.version().feature())));
    out.flush();
    for (Request request; (request = Request.read(in)) != null; ) {
      out.println(MARK + Json.of(answer(request)));
      out.flush();
    }
  }

  private static Map<String, Object> answer(Request request) {
    try {
      return Map.of("files", Compilation.read(request));
    } catch (Exception | LinkageError | AssertionError | StackOverflowError failure) {
      Throwable cause = failure;
      while (cause.getCause() != null) cause = cause.getCause();
      return Map.of("failure", cause.toString());
    }
  }
}
