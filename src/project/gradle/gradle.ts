import { writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { BuildModel, BuildTool, Compilation } from "../build-model.js";
import { ancestorsOf, list, readIfPresent } from "../file-system.js";
import { isWithin } from "../package-root.js";
import { parseRelease } from "../release-number.js";
import { runBuildTool, withScratchFolder, type ToolRun } from "../run-build-tool.js";
import { GRADLE_SCRIPTS, GRADLE_SETTINGS } from "../workspace.js";
import { gradleBuildFolder, sharedBuildLogic } from "./gradle-files.js";

/** The lines of a report, each a key and a value. */
type Report = readonly (readonly [key: string, value: string])[];

const LAUNCHER = { command: "gradle", wrapper: "gradlew", windowsWrapper: "gradlew.bat" };
const PROJECT_FILES = [...GRADLE_SCRIPTS, ...GRADLE_SETTINGS, "gradle.properties", "gradle.lockfile"];

/**
 * Has each project write one report on itself and one per source set. The task depends on nothing, so nothing is
 * compiled. Old and new versions of Gradle share little API, hence the tests for properties.
 */
const INIT_SCRIPT = String.raw`
allprojects { owningProject ->
  owningProject.tasks.create('methodrefClasspath').doLast {
    def folder = new File(owningProject.property('methodrefReports').toString())
    def report = { lines -> File.createTempFile('report', '.txt', folder).write(lines.join('\n'), 'UTF-8') }
    report(["script $owningProject.buildFile"])
    if (!owningProject.plugins.hasPlugin('java-base')) return
    owningProject.sourceSets.each { set ->
      def lines = ["module $owningProject.projectDir", "name $set.name"]
      set.allJava.srcDirs.each { lines << "source $it" }
      set.compileClasspath.files.each { lines << "classpath $it" }
      set.output.files.each { lines << "output $it" }
      def jar = owningProject.tasks.findByName(set.jarTaskName)
      if (jar instanceof org.gradle.api.tasks.bundling.AbstractArchiveTask) {
        lines << 'output ' + (jar.hasProperty('archiveFile') ? jar.archiveFile.get().asFile : jar.archivePath)
      }
      def javac = owningProject.tasks.getByName(set.compileJavaTaskName)
      def arguments = javac.options.compilerArgs.collect { it.toString() }
      def release = javac.options.hasProperty('release') ? javac.options.release.getOrNull() : null
      if (release == null && arguments.contains('--release')) release = arguments[arguments.indexOf('--release') + 1]
      lines << 'release ' + (release ?: javac.sourceCompatibility)
      report(lines)
    }
  }
}
`;

export const gradle: BuildTool = {
  name: "Gradle",
  buildFolderOf: gradleBuildFolder,
  ask: (buildFolder) => withScratchFolder((scratch) => askGradle(buildFolder, scratch)),
};

function askGradle(buildFolder: string, scratch: string): BuildModel {
  const script = join(scratch, "init.gradle");
  writeFileSync(script, INIT_SCRIPT);
  const run = runBuildTool(LAUNCHER, buildFolder, [
    ...["--quiet", "--continue", "--init-script", script, `-PmethodrefReports=${scratch}`],
    // As properties, since a Gradle from before these features rejects the flags.
    ...["-Dorg.gradle.configuration-cache=false", "-Dorg.gradle.unsafe.isolated-projects=false"],
    "methodrefClasspath",
  ]);
  const reports = list(scratch)
    .files.filter((name) => name.endsWith(".txt"))
    .map((name) => readIfPresent(join(scratch, name)) ?? "")
    .sort()
    .map(parseReport);
  const scripts = reports.flatMap((report) => valuesOf(report, "script"));
  const folders = scripts.flatMap((path) =>
    ancestorsOf(path)
      .slice(1)
      .filter((folder) => isWithin(folder, buildFolder)),
  );
  return {
    compilations: reports.flatMap(compilationOf),
    inputs: [
      ...new Set([
        ...scripts,
        ...[...new Set([buildFolder, ...folders])].flatMap(projectFilesIn),
        ...sharedBuildLogic(buildFolder),
        join(buildFolder, "gradle", "libs.versions.toml"),
        join(process.env.GRADLE_USER_HOME ?? join(homedir(), ".gradle"), "gradle.properties"),
      ]),
    ],
    failure: run.succeeded ? undefined : failureOf(run),
  };
}

function projectFilesIn(folder: string): string[] {
  const applied = list(folder).files.filter((name) => /\.(gradle|gradle\.kts|properties|toml)$/.test(name));
  return [...PROJECT_FILES, ...applied].map((name) => join(folder, name));
}

function parseReport(text: string): Report {
  return [...text.matchAll(/^(\w+) (.*)$/gm)].map(([, key = "", value = ""]) => [key, value]);
}

function valuesOf(report: Report, wanted: string): string[] {
  return report.filter(([key]) => key === wanted).map(([, value]) => value);
}

function compilationOf(report: Report): Compilation[] {
  const [moduleFolder] = valuesOf(report, "module");
  const [name] = valuesOf(report, "name");
  if (moduleFolder === undefined || name === undefined) return [];
  return [
    {
      moduleFolder,
      name,
      sourceFolders: valuesOf(report, "source"),
      classpath: valuesOf(report, "classpath"),
      outputs: valuesOf(report, "output"),
      release: parseRelease(valuesOf(report, "release")[0]),
    },
  ];
}

/** Gradle explains a failure in a paragraph, where each cause is a line that starts with `>`. */
function failureOf({ lines }: ToolRun): string {
  const start = lines.indexOf("* What went wrong:");
  if (start < 0) return lines.findLast((line) => !/^\s+at /.test(line))?.trim() ?? "it printed nothing";
  const end = lines.findIndex((line, index) => index > start && line.startsWith("* "));
  const paragraph = lines.slice(start + 1, end < 0 ? undefined : end);
  return paragraph
    .filter((line, index) => index === 0 || /^\s*> /.test(line))
    .slice(0, 3)
    .map((line) => line.replace(/^\s*> /, ""))
    .join(" ");
}
