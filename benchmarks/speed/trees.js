import { cpSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fetchProject } from "../corpus/fetch-project.js";
import { jarsIn } from "../corpus/javac-options.js";
import { runOrThrow } from "./measure.js";
import { methodrefArgv } from "./methodref.js";
import { CORPUS, runFolder } from "./workspace.js";

export const TREES = ["lambdas", "published"];

const prepared = new Map();

/** A project's sources: as published, or with every reference that methodref can turn into a lambda so turned. */
export function treeOf(project, kind) {
  const name = `${project.name}-${kind}`;
  if (!prepared.has(name)) prepared.set(name, prepare(project, kind, name));
  return prepared.get(name);
}

function prepare(project, kind, name) {
  const home = join(CORPUS, project.name);
  fetchProject(project, home);
  const folder = runFolder(name, "input");
  const root = join(folder, "src");
  cpSync(join(home, "src"), root, { recursive: true });

  const methodrefOptions = ["--release", String(project.release), "--classpath", join(home, "lib", "*")];
  if (kind === "lambdas") runOrThrow({ argv: methodrefArgv("to-lambda", root, "-w", ...methodrefOptions), folder });
  return {
    name,
    label: `${project.name} ${project.artifact.split(":")[2]}, ${kind}`,
    project,
    home,
    root,
    methodrefOptions,
    // What a finished build would offer. The peers get it for free; methodref reads the sources instead.
    builtClasspath: [...jarsIn(join(home, "published")), ...jarsIn(join(home, "lib"))].join(delimiter),
  };
}
