import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

function releaseOf(home) {
  const file = join(home, "release");
  if (!existsSync(file) || !existsSync(join(home, "bin/javac"))) return 0;
  return Number(/JAVA_VERSION="(\d+)/.exec(readFileSync(file, "utf8"))?.[1] ?? 0);
}

function findNewest() {
  const { stderr } = spawnSync("java", ["-XshowSettings:properties", "-version"], { encoding: "utf8" });
  const home = /java\.home = (.*)/.exec(stderr ?? "")?.[1];
  const homes = home ? readdirSync(dirname(home)).map((name) => join(dirname(home), name)) : [];
  return homes.map((each) => ({ home: each, release: releaseOf(each) })).sort((a, b) => b.release - a.release)[0];
}

/** The newest JDK among those installed beside the one on PATH. */
export const jdk = findNewest() ?? { home: "", release: 0 };

/** In CI a missing JDK has to fail the tests. */
export function lacksJdk(release, what) {
  const lacks = process.env.CI !== "true" && jdk.release < release;
  if (lacks) console.warn(`no JDK ${release} or later is installed: skipping ${what}`);
  return lacks;
}

export function runJdk(tool, args) {
  const quick = tool === "javac" ? "-J-XX:TieredStopAtLevel=1" : "-XX:TieredStopAtLevel=1";
  return spawnSync(join(jdk.home, "bin", tool), [quick, ...args], { encoding: "utf8", maxBuffer: 1 << 28 });
}
