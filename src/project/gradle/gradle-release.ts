import { join } from "node:path";
import { readIfPresent } from "../file-system.js";
import { lowestRelease, parseRelease } from "../release-number.js";
import { GRADLE_SCRIPTS } from "../workspace.js";
import { gradleBuildFolder, sharedBuildLogic } from "./gradle-files.js";

/** Ways to state a release, most binding first. Each captures the expression that gives it. */
const SETTINGS = [
  /\brelease\s*(?:=|\.set\s*\()\s*(.+)|["']--release["']\s*,\s*(.+)/g,
  /\bsourceCompatibility\b\s*=?\s*(?:targetCompatibility\s*=\s*)?(.+)/g,
  /\btargetCompatibility\b\s*=?\s*(.+)/g,
  /\b(?:JavaLanguageVersion\.of|jvmToolchain)\s*\(\s*(.+)/g,
];
const CONFIGURES_OTHERS = /\b(subprojects|allprojects)\b|\b(configure|project)\s*\(.*\)\s*\{/;
const VALUE = /^(?:(?:JavaVersion\.toVersion|JavaLanguageVersion\.of|(?:findP|p)roperty)?\s*\(\s*)*["']?\$?\{?([\w.]+)/;

/**
 * What the scripts of a module state in so many words; they are not run. `workspace` starts at the module's folder and
 * goes up.
 */
export function gradleRelease(workspace: readonly string[]): number | undefined {
  const buildFolder = gradleBuildFolder(workspace);
  if (buildFolder === undefined) return undefined;
  const folders = workspace.slice(0, workspace.indexOf(buildFolder) + 1);
  const [own = "", ...above] = folders.map((folder) => readScripts(GRADLE_SCRIPTS.map((name) => join(folder, name))));
  const properties = folders.map((folder) => readIfPresent(join(folder, "gradle.properties")) ?? "");
  const shared = readScripts(
    sharedBuildLogic(buildFolder).filter((path) =>
      /\/src\/.*\.gradle(\.kts)?$|\bgradle\/[^/]+\.gradle(\.kts)?$/.test(path.replaceAll("\\", "/")),
    ),
  );
  const catalog = readIfPresent(join(buildFolder, "gradle", "libs.versions.toml")) ?? "";
  const definitions = [own, ...above, ...properties, shared, catalog].join("\n");

  for (const setting of SETTINGS) {
    for (const script of [own, ...above.filter((text) => CONFIGURES_OTHERS.test(text)), shared]) {
      const stated = [...script.matchAll(setting)].map((match) => evaluate(match[1] ?? match[2] ?? "", definitions));
      const release = lowestRelease(stated);
      if (release !== undefined) return release;
    }
  }
  return undefined;
}

function readScripts(paths: readonly string[]): string {
  return paths
    .map((path) => readIfPresent(path) ?? "")
    .join("\n")
    .replace(/("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\/.*|\/\*[^]*?\*\//g, "$1");
}

/** A literal, or a variable, property or catalog version that is set to one. */
function evaluate(expression: string, definitions: string): number | undefined {
  const literal = (text: string): number | undefined =>
    parseRelease(VALUE.exec(text)?.[1]?.replace(/^(JavaVersion\.)?VERSION_/, ""));
  const name = VALUE.exec(expression)?.[1]
    ?.replace(/(\.(get|toInt|toInteger|toString))+$/, "")
    .replace(/^((rootProject|project|ext|libs\.versions)\.)+/, "");
  if (literal(expression) !== undefined || !name) return literal(expression);
  const assignment = new RegExp(`(?<![\\w-])${name.replaceAll(".", "[.-]")}\\s*=\\s*(.+)`);
  return literal(assignment.exec(definitions)?.[1] ?? "");
}
