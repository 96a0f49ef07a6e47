import { join } from "node:path";
import { list } from "../file-system.js";
import { GRADLE_SCRIPTS, GRADLE_SETTINGS, holdsAny, isForeignFolder } from "../workspace.js";

/** Gradle's own rule: the nearest settings file marks the top of the build, and a script without one stands alone. */
export function gradleBuildFolder(workspace: readonly string[]): string | undefined {
  return (
    workspace.find((folder) => holdsAny(folder, GRADLE_SETTINGS)) ??
    workspace.find((folder) => holdsAny(folder, GRADLE_SCRIPTS))
  );
}

/** Convention plugins, version catalogs and scripts that the projects of a build apply. */
export function sharedBuildLogic(buildFolder: string): string[] {
  return ["buildSrc", "build-logic", "gradle"].flatMap((name) => filesBelow(join(buildFolder, name), false));
}

function filesBelow(folder: string, inSources: boolean): string[] {
  const { files, folders } = list(folder);
  return [
    ...files.map((name) => join(folder, name)),
    ...folders
      .filter((name) => !isForeignFolder(name) && (inSources || name !== "build"))
      .flatMap((name) => filesBelow(join(folder, name), inSources || name === "src")),
  ];
}
