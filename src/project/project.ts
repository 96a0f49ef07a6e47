import { dirname } from "node:path";
import { createClasspathOpener } from "../symbols/binary/classpath.js";
import { OLDEST_RELEASE } from "../symbols/binary/jdk-index-format.js";
import { openJdkIndex } from "../symbols/binary/jdk-index.js";
import type { ClassLibrary } from "../symbols/class-file.js";
import { LibraryError } from "../symbols/library-error.js";
import type { SourceRoot, TypeSources } from "../symbols/type-sources.js";
import { createDependencyLookup } from "./build-dependencies.js";
import { gradleRelease } from "./gradle/gradle-release.js";
import { gradle } from "./gradle/gradle.js";
import { mavenRelease } from "./maven/maven-release.js";
import { createMaven } from "./maven/maven.js";
import { createPomReader } from "./maven/pom.js";
import { createNeighbourSearch, siblingModuleRoots } from "./neighbour-modules.js";
import { rootOfPackage, type PackageRoot } from "./package-root.js";
import { resolveClasspath, resolveSourcePath } from "./path-options.js";
import { ProjectError } from "./project-error.js";
import { generatedRoots, isTestSet, sourceSetOf, type SourceSet } from "./source-set.js";
import { workspaceFolders } from "./workspace.js";

export interface ProjectOptions {
  readonly cwd: string;
  /** Like `classpath`, already split at the path delimiter. */
  readonly sourcePath: readonly string[];
  readonly classpath: readonly string[];
  readonly classpathFrom?: "maven" | "gradle" | undefined;
  /** With false, only an answer that the build tool has given before is used. */
  readonly runsBuildTool?: boolean | undefined;
  /** Overrides the build files. */
  readonly release?: number | undefined;
  readSource(path: string): string;
  /** Tells the user of a slow step, or of a problem that does not stop the run. */
  notify(message: string): void;
}

export interface Project {
  /**
   * The same object for all files of one source root. The package is dotted, or empty for the unnamed one. Throws a
   * `ProjectError` if the build tool fails for that root.
   */
  typeSourcesFor(absolutePath: string, packageName: string): TypeSources;
}

/** Throws a `ProjectError` for a source path or classpath entry that is missing or is no jar. */
export function openProject(options: ProjectOptions): Project {
  const sourcePath = resolveSourcePath(options.sourcePath, options.cwd);
  const classpath = resolveClasspath(options.classpath, options.cwd);
  const openClasspath = createClasspathOpener();
  const readPom = createPomReader();
  const neighboursOf = createNeighbourSearch();
  const tool = options.classpathFrom && (options.classpathFrom === "maven" ? createMaven(readPom) : gradle);
  const dependenciesOf = tool && createDependencyLookup(tool, options.notify, options.runsBuildTool);

  function librariesOf(paths: readonly string[], release: number | undefined): ClassLibrary[] {
    try {
      return paths.length === 0 ? [] : [openClasspath(paths, release)];
    } catch (error) {
      throw error instanceof LibraryError ? new ProjectError(error.message, { cause: error }) : error;
    }
  }

  function statedRelease({ moduleFolder, name }: SourceSet): number | undefined {
    const workspace = workspaceFolders(moduleFolder);
    const pom = readPom(moduleFolder);
    return (pom && mavenRelease(pom, isTestSet(name))) ?? gradleRelease(workspace);
  }

  function guessedFolders(root: string, set: SourceSet): string[] {
    const neighbours = neighboursOf(set.moduleFolder).filter(
      ({ moduleFolder, forTestsOnly }) => moduleFolder !== set.moduleFolder && (!forTestsOnly || isTestSet(set.name)),
    );
    return [...siblingModuleRoots(root), ...neighbours.map(({ folder }) => folder)];
  }

  function discover(own: PackageRoot): TypeSources {
    const set = sourceSetOf(own.folder);
    const build = dependenciesOf?.(own.folder, set);
    const generated = generatedRoots(set.moduleFolder, isTestSet(set.name));
    const certain = [...generated, ...sourcePath, ...(build?.sourceFolders ?? [])];
    // Where one source set leaves out the leading folders of its packages, the others do too.
    const companionPrefix = set.companions[0] === own.folder ? own.packagePrefix : "";
    const release = options.release ?? set.release ?? build?.release ?? statedRelease(set);
    const jars = [...classpath, ...(build?.classpath ?? [])];
    return {
      roots: distinct([
        { ...own, guessed: false },
        ...set.companions.map((folder) => ({ folder, packagePrefix: companionPrefix, guessed: false })),
        ...certain.map((folder) => ({ folder, packagePrefix: "", guessed: false })),
        ...(build ? [] : guessedFolders(own.folder, set)).map((folder) => ({
          folder,
          packagePrefix: "",
          guessed: true,
        })),
      ]),
      libraries: librariesOf(jars, release),
      classpath: [...jars, ...(build?.upstreamLombok ?? [])],
      jdk: openJdkIndex(release),
      ...(options.release === undefined && {
        otherJdk: openJdkIndex(release === undefined ? OLDEST_RELEASE : Infinity),
      }),
      release,
      readSource: options.readSource,
    };
  }

  // A file that is no jar is bad usage, to be reported once and before any work.
  librariesOf(classpath, options.release);

  const byRoot = new Map<string, TypeSources | ProjectError>();
  return {
    typeSourcesFor(absolutePath: string, packageName: string): TypeSources {
      const own = rootOfPackage(dirname(absolutePath), packageName);
      const outcome = byRoot.get(keyOf(own)) ?? attempt(() => discover(own));
      byRoot.set(keyOf(own), outcome);
      if (outcome instanceof ProjectError) throw outcome;
      return outcome;
    },
  };
}

function keyOf({ folder, packagePrefix }: PackageRoot): string {
  return `${packagePrefix} ${folder}`;
}

function distinct(roots: readonly SourceRoot[]): SourceRoot[] {
  const seen = new Set<string>();
  return roots.filter((root) => !seen.has(keyOf(root)) && seen.add(keyOf(root)));
}

/** Keeps a failure as a value, so that it is not run into again for each file. */
function attempt(discover: () => TypeSources): TypeSources | ProjectError {
  try {
    return discover();
  } catch (error) {
    if (error instanceof ProjectError) return error;
    throw error;
  }
}
