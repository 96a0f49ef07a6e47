import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { BuildModel, BuildTool, Compilation } from "../build-model.js";
import { readIfPresent } from "../file-system.js";
import { isWithin } from "../package-root.js";
import { runBuildTool, withScratchFolder, type ToolRun } from "../run-build-tool.js";
import { inherited, interpolate, modelsOf, reactorOf, type Lineage, type PomReader } from "./pom.js";
import { textAt } from "./xml.js";

interface Dependency {
  /** `group:artifact` */
  readonly key: string;
  readonly classifier: string | undefined;
  readonly scope: string;
  readonly path: string;
}

const LAUNCHER = { command: "mvn", wrapper: "mvnw", windowsWrapper: "mvnw.cmd" };

/** Pinned, as the format of its list is parsed here. */
const LIST_GOAL = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:list";
const LISTED =
  /^\s*([^:\s]+:[^:\s]+):[^:\s]+(?::([^:\s]+))?:[^:\s]+:(compile|provided|system|runtime|test):(.+?)(?: \(optional\))?(?: -- module .*)?$/;
const SKIP_COMPILERS = ["-Dmaven.main.skip=true", "-Dmaven.test.skip=true"];
const CONFIGURATION = ["maven.config", "extensions.xml", "wrapper/maven-wrapper.properties"];

export function createMaven(readPom: PomReader): BuildTool {
  return {
    name: "Maven",
    buildFolderOf(workspace: readonly string[]): string | undefined {
      const poms = workspace.flatMap((folder) => [readPom(folder)].filter((pom) => pom !== undefined));
      const [nearest] = poms;
      const top = nearest && poms.findLast((pom) => reactorOf(pom, readPom).includes(nearest));
      return top && folderOf(top);
    },
    ask(buildFolder: string): BuildModel {
      const top = readPom(buildFolder);
      const reactor = top ? reactorOf(top, readPom) : [];
      const quick = listDependencies(buildFolder, reactor, SKIP_COMPILERS);
      // Some plugins fail for want of the classes that were not compiled.
      if (quick.failure === undefined || !/Failed to execute goal \S+:\S+/.test(quick.failure)) return quick;
      const full = listDependencies(buildFolder, reactor, []);
      return full.compilations.length >= quick.compilations.length ? full : quick;
    },
  };
}

/**
 * Maven resolves a module that was never installed only once the same run has taken it through `compile`, or
 * `test-compile` for its tests. That holds even if the compilers are skipped, and it runs the source generators.
 */
function listDependencies(buildFolder: string, reactor: readonly Lineage[], options: readonly string[]): BuildModel {
  return withScratchFolder((scratch) => {
    const run = runBuildTool(LAUNCHER, buildFolder, [
      ...["--batch-mode", "--quiet", "--fail-never", ...options, "test-compile", LIST_GOAL],
      `-DoutputFile=${join(scratch, "${project.groupId}", "${project.artifactId}")}`,
      ...["-DoutputAbsoluteArtifactFilename=true", "-DoutputEncoding=UTF-8"],
    ]);
    const lists = new Map<Lineage, Dependency[]>();
    for (const module of reactor) {
      const text = readIfPresent(join(scratch, ...keyOf(module).split(":")));
      if (text !== undefined) lists.set(module, parseList(text));
    }
    const listed = [...lists.values()].flat();
    return {
      compilations: [...lists].flatMap(([module, dependencies]) => compilationsOf(module, dependencies, listed)),
      inputs: [
        ...new Set(reactor.flat().map(({ path }) => path)),
        ...CONFIGURATION.map((name) => join(buildFolder, ".mvn", name)),
        join(homedir(), ".m2", "settings.xml"),
      ],
      failure: failureOf(run, lists.size > 0),
    };
  });
}

/** With `--fail-never` the exit code tells only whether Maven started. */
function failureOf({ succeeded, lines }: ToolRun, answered: boolean): string | undefined {
  const errors = lines.filter((line) => /^\[(ERROR|FATAL)\]/.test(line));
  const telling = errors.find((line) => /Failed to execute goal|\[FATAL\]| @ line /.test(line));
  if (succeeded && answered && telling === undefined) return undefined;
  const line = telling ?? errors[0] ?? lines.at(-1) ?? "it listed no dependencies";
  return line.replace(/^(\[(ERROR|FATAL)\]\s*)+| -> \[Help \d+\]/g, "").trim();
}

function parseList(text: string): Dependency[] {
  // The plugin colours module names even in a file.
  return stripVTControlCharacters(text)
    .split(/\r?\n/)
    .flatMap((line) => {
      const [, key, classifier, scope, path] = LISTED.exec(line) ?? [];
      return key && scope && path ? [{ key, classifier, scope, path: path.trim() }] : [];
    });
}

function compilationsOf(module: Lineage, own: readonly Dependency[], listed: readonly Dependency[]): Compilation[] {
  const moduleFolder = folderOf(module);
  const key = keyOf(module);
  // A dependency on an earlier release of the module has the same key, but lies in the repository.
  const built = listed.filter((one) => one.key === key && isWithin(one.path, moduleFolder));
  const outputs = (classifier: string | undefined): string[] => [
    ...new Set(built.filter((one) => one.classifier === classifier).map(({ path }) => path)),
  ];
  const sources = (setting: string, usual: string): string[] => {
    const stated = inherited(modelsOf(module), `build/${setting}`)?.replace(/^\$\{(project\.)?basedir\}/, ".");
    return [resolve(moduleFolder, stated ?? usual)];
  };
  // Stands for the main classes on the classpath of the tests.
  const mainOutput = `maven:${key}`;
  return [
    {
      moduleFolder,
      name: "main",
      sourceFolders: sources("sourceDirectory", "src/main/java"),
      classpath: own.filter(({ scope }) => scope !== "test" && scope !== "runtime").map(({ path }) => path),
      outputs: [mainOutput, ...outputs(undefined)],
    },
    {
      moduleFolder,
      name: "test",
      sourceFolders: sources("testSourceDirectory", "src/test/java"),
      classpath: [mainOutput, ...own.map(({ path }) => path)],
      outputs: outputs("tests"),
    },
  ];
}

function folderOf([pom]: Lineage): string {
  return dirname(pom.path);
}

function keyOf(module: Lineage): string {
  const { project } = module[0];
  const group = textAt(project, "groupId") ?? textAt(project, "parent/groupId");
  return interpolate(`${group}:${textAt(project, "artifactId")}`, modelsOf(module));
}
