import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runCli } from "../cli/run-cli.js";
import { scratchFolder } from "../run/scratch-folder.js";
import { compileClasses, withoutJavac } from "../symbols/compile-classes.js";

const SOURCE = `import java.util.function.*;

class A {
  Predicate<Object> wrong = y -> y == null;
  UnaryOperator<String> right = s -> s.trim();
  UnaryOperator<String> broken() { int n = ""; return s -> s.strip(); }
}
`;

describe("without a JDK", () => {
  test.each([
    ["nothing names one", () => ({ PATH: "" }), /needs a JDK 11 or later: set JAVA_HOME/],
    ["JAVA_HOME names something else", (folder) => ({ JAVA_HOME: folder }), /JAVA_HOME \(.*\) has no bin\/javac/],
    [
      "its java cannot be run",
      (folder) => ({ JAVA_HOME: join(folder, "jdk") }),
      /JDK 11 or later, but .* does not start/,
    ],
  ])("it fails and writes nothing if %s", async (_, env, message) => {
    const folder = scratchFolder({ "A.java": SOURCE, "jdk/bin/javac": "" });
    const { code, stderr } = await runCli(folder, ["--verify", "--write"], { env: env(folder) });
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(readFileSync(join(folder, "A.java"), "utf8")).toBe(SOURCE);
  });

  test.skipIf(process.platform === "win32")("it fails and writes nothing if the JVM dies on the way", async () => {
    const java = `#!/bin/sh\necho 'methodref:{"release":17}'\nread request\necho 'out of memory' >&2\n`;
    const folder = scratchFolder({ "A.java": SOURCE, "bin/javac": "", "bin/java": java });
    chmodSync(join(folder, "bin/java"), 0o755);
    const { code, stderr } = await runCli(folder, ["--verify", "--write"], { env: { JAVA_HOME: folder } });
    expect([code, stderr]).toEqual([2, expect.stringContaining("has stopped: out of memory")]);
    expect(readFileSync(join(folder, "A.java"), "utf8")).toBe(SOURCE);
  });
});

describe.skipIf(withoutJavac)("--verify", () => {
  test("writes what javac confirms, without the imports of the rest, and runs no annotation processor", async () => {
    const processor = `@javax.annotation.processing.SupportedAnnotationTypes("*")
      public class P extends javax.annotation.processing.AbstractProcessor {
        static { Runtime.getRuntime().halt(1); }
        public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> a,
            javax.annotation.processing.RoundEnvironment r) { return false; }
      }`;
    const folder = scratchFolder({
      "src/A.java": SOURCE,
      "lib/P.class": compileClasses({ "P.java": processor })["P.class"],
      "lib/META-INF/services/javax.annotation.processing.Processor": "P",
      "wrong.mjs": `export default {
        name: "wrong",
        lambda(lambda, java) {
          if (lambda.parameters[0].name !== "y") return undefined;
          return java.replace(lambda, java.nameOf(java.classNamed("java.util.Objects"), lambda) + "::nonNull");
        },
      };`,
    });
    const args = ["--verify", "--write", "--classpath", "lib", "-t", "./wrong.mjs", "--enable", "lambda-to-ref", "src"];
    const { code, stderr } = await runCli(folder, args, { env: process.env });
    expect(readFileSync(join(folder, "src/A.java"), "utf8")).toBe(SOURCE.replace("s -> s.trim()", "String::trim"));
    expect(stderr).toMatch(/A\.java:4:29.*not-confirmed.*== null.* becomes .*!= null/);
    expect(stderr).toMatch(/Rewrote 1 site.*1 not-confirmed.*1 unverified/s);
    expect(code).toBe(0);
  });

  test("takes a public class on standard input", async () => {
    const input = "public class A { Runnable r = () -> notify(); }";
    const { stdout } = await runCli(scratchFolder(), ["--verify", "--write", "-"], { input, env: process.env });
    expect(stdout).toBe("public class A { Runnable r = this::notify; }");
  });
});
