import { existsSync, realpathSync } from "node:fs";
import { join, relative } from "node:path";
import { holdsClasses } from "../symbols/binary/classpath.js";
import { cacheFolder, recallBuild, rememberBuild } from "./build-cache.js";
import type { BuildModel, BuildTool, Compilation } from "./build-model.js";
import { isFolder } from "./file-system.js";
import { isWithin } from "./package-root.js";
import { ProjectError } from "./project-error.js";
import { generatedRoots, isTestSet, type SourceSet } from "./source-set.js";
import { workspaceFolders } from "./workspace.js";

/** What a source root is compiled against, according to its build tool. */
export interface BuildDependencies {
  /** Its own compilation's folders, and then those of the compilations that it depends on. */
  readonly sourceFolders: readonly string[];
  readonly classpath: readonly string[];
  /** Lombok, where only those other compilations have it. javac needs it to read their sources. */
  readonly upstreamLombok: readonly string[];
  readonly release: number | undefined;
}

/** Undefined for a root that the build does not compile. */
export type DependencyLookup = (root: string, set: SourceSet) => BuildDependencies | undefined;

/** Asks the tool at most once per build, and only when a root of that build comes up. */
export function createDependencyLookup(
  tool: BuildTool,
  notify: (message: string) => void,
  mayAsk = true,
): DependencyLookup {
  const models = new Map<string, BuildModel>();

  function ask(buildFolder: string): BuildModel {
    if (!mayAsk) throw new ProjectError(`${tool.name} has not been asked about ${buildFolder}`);
    notify(`asking ${tool.name} for the classpath of ${buildFolder}`);
    const model = tool.ask(buildFolder);
    if (model.failure === undefined && !rememberBuild(tool.name, buildFolder, model)) {
      notify(`cannot write to ${cacheFolder()}, so ${tool.name} will be asked again next time`);
    }
    return model;
  }

  return (root, set) => {
    const buildFolder = tool.buildFolderOf(workspaceFolders(set.moduleFolder));
    if (buildFolder === undefined) throw new ProjectError(`--classpath-from: ${root} is in no ${tool.name} build`);
    // The tools report real paths.
    const realBuild = realpathSync(buildFolder);
    const real = (path: string): string => join(realBuild, relative(buildFolder, path));
    const spelled = (path: string): string =>
      isWithin(path, realBuild) ? join(buildFolder, relative(realBuild, path)) : path;
    const model = models.get(realBuild) ?? recallBuild(tool.name, realBuild) ?? ask(realBuild);
    models.set(realBuild, model);

    const compilation = compilationOf(real(root), real(set.moduleFolder), set.name, model);
    if (compilation) {
      const dependencies = dependenciesOf(compilation, model);
      return { ...dependencies, sourceFolders: dependencies.sourceFolders.map(spelled) };
    }
    if (model.failure !== undefined) throw new ProjectError(`${tool.name} failed in ${buildFolder}: ${model.failure}`);
    notify(`${tool.name} gives no classpath for ${root}`);
    return undefined;
  };
}

function compilationOf(root: string, module: string, setName: string, model: BuildModel): Compilation | undefined {
  const listing = model.compilations.filter(({ sourceFolders }) => sourceFolders.includes(root));
  const inModule = model.compilations.filter(({ moduleFolder }) => moduleFolder === module);
  return (
    listing.find(({ moduleFolder }) => moduleFolder === module) ??
    listing[0] ??
    inModule.find(({ name }) => name === setName) ??
    inModule.find(({ name }) => name === (isTestSet(setName) ? "test" : "main"))
  );
}

function dependenciesOf(compilation: Compilation, model: BuildModel): BuildDependencies {
  const producers = new Map(model.compilations.flatMap((one) => one.outputs.map((output) => [output, one] as const)));
  const upstream = compilation.classpath.flatMap((entry) => producers.get(entry) ?? []);
  return {
    sourceFolders: [...new Set([compilation, ...upstream])].flatMap(({ moduleFolder, name, sourceFolders }) => [
      ...sourceFolders.filter(isFolder),
      ...generatedRoots(moduleFolder, isTestSet(name)),
    ]),
    // Classes that an upstream module has built stay on it: they are all there is of its Kotlin or Scala.
    classpath: compilation.classpath.filter((entry) => existsSync(entry) && holdsClasses(entry)),
    upstreamLombok: upstream
      .flatMap(({ classpath }) => classpath)
      .filter((entry) => /[\\/]lombok-[\d.]+\.jar$/.test(entry))
      .slice(0, 1),
    release: compilation.release,
  };
}
