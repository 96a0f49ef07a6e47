import { realpathSync, statSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join } from "node:path";

export type Environment = Readonly<Record<string, string | undefined>>;

export const NEEDS_JDK = "--verify needs a JDK 11 or later";

/** The `java` of the JDK that JAVA_HOME names, or else of the one whose `javac` is on PATH. */
export function findJava(env: Environment): string {
  const { JAVA_HOME: home } = env;
  if (home) {
    if (isFile(tool(join(home, "bin"), "javac"))) return tool(join(home, "bin"), "java");
    throw new Error(`${NEEDS_JDK}, but JAVA_HOME (${home}) has no bin/javac`);
  }
  // A relative entry would let the project that is being rewritten supply the program.
  const folders = (env.PATH ?? env.Path ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  const folder = folders.find((each) => isFile(tool(each, "javac")));
  if (!folder) throw new Error(`${NEEDS_JDK}: set JAVA_HOME, or put javac on PATH`);
  // The two may be links into different JDKs, or else both stand for a version manager.
  const twin = tool(dirname(realpathSync(tool(folder, "javac"))), "java");
  return isFile(twin) ? twin : tool(folder, "java");
}

function tool(folder: string, name: string): string {
  return join(folder, process.platform === "win32" ? `${name}.exe` : name);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
