/** Sources that a build compiles together: a module's main code, its tests, or another Gradle source set. */
export interface Compilation {
  readonly moduleFolder: string;
  readonly name: string;
  readonly sourceFolders: readonly string[];
  /** Jars and class folders in order, which may not exist if this build is to make them. */
  readonly classpath: readonly string[];
  /** The entries by which it appears on the classpath of other compilations. */
  readonly outputs: readonly string[];
  readonly release?: number | undefined;
}

/** What a build tool says about a build. */
export interface BuildModel {
  readonly compilations: readonly Compilation[];
  /** The files that the answer depends on, also those that would matter if they existed. */
  readonly inputs: readonly string[];
  /** Set if the tool failed, in which case it may still have answered for some modules. */
  readonly failure?: string | undefined;
}

export interface BuildTool {
  readonly name: string;
  /** The top folder of the build that a module belongs to. `workspace` starts at the module's folder and goes up. */
  buildFolderOf(workspace: readonly string[]): string | undefined;
  ask(buildFolder: string): BuildModel;
}
