import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { isFolder, readIfPresent } from "../file-system.js";
import { elementsAt, parseXml, textAt, type XmlElement } from "./xml.js";

export interface Pom {
  readonly path: string;
  readonly project: XmlElement;
}

/** A pom and then its parents, as far as they are on disk. */
export type Lineage = readonly [Pom, ...Pom[]];

/** Takes the path of a pom or of its folder. */
export type PomReader = (path: string) => Lineage | undefined;

export function createPomReader(): PomReader {
  const lineages = new Map<string, Lineage | undefined>();

  function read(location: string): Lineage | undefined {
    const path = isFolder(location) ? join(location, "pom.xml") : location;
    if (lineages.has(path)) return lineages.get(path);
    lineages.set(path, undefined); // Ends a circle of parents.
    const project = parseXml(readIfPresent(path) ?? "");
    if (project) lineages.set(path, [{ path, project }, ...(parentsOf({ path, project }) ?? [])]);
    return lineages.get(path);
  }

  function parentsOf({ path, project }: Pom): Lineage | undefined {
    const [group, artifact, version] = ["groupId", "artifactId", "version"].map((key) =>
      textAt(project, `parent/${key}`),
    );
    if (!group || !artifact) return undefined;
    const relativePath = textAt(project, "parent/relativePath") ?? "..";
    const nearby = relativePath === "" ? undefined : read(resolve(dirname(path), relativePath));
    if (nearby && textAt(nearby[0].project, "artifactId") === artifact) return nearby;
    const repository = join(homedir(), ".m2", "repository");
    return read(join(repository, ...group.split("."), artifact, version ?? "", `${artifact}-${version}.pom`));
  }

  return read;
}

/** The first text at a path among elements that inherit from each other, with its properties filled in. */
export function inherited(models: readonly XmlElement[], path: string): string | undefined {
  const text = models.map((model) => textAt(model, path)).find((found) => found !== undefined);
  return text && interpolate(text, models);
}

/** A property that is unknown, or defined by itself, stays as it is written. */
export function interpolate(text: string, models: readonly XmlElement[], pending: readonly string[] = []): string {
  return text.replace(/\$\{([^}]+)\}/g, (reference, name: string) => {
    const value = models.map((model) => textAt(model, `properties/${name}`)).find((found) => found !== undefined);
    return value === undefined || pending.includes(name) ? reference : interpolate(value, models, [...pending, name]);
  });
}

export function modelsOf(lineage: Lineage): XmlElement[] {
  return lineage.map(({ project }) => project);
}

/** A pom and all that it aggregates, under any profile. */
export function reactorOf(top: Lineage, readPom: PomReader): Lineage[] {
  const reactor = new Set([top]);
  for (const [{ path, project }] of reactor) {
    for (const place of ["modules/module", "profiles/profile/modules/module", "subprojects/subproject"]) {
      for (const { text } of elementsAt(project, place)) {
        const module = readPom(resolve(dirname(path), text.trim()));
        if (module) reactor.add(module);
      }
    }
  }
  return [...reactor];
}
