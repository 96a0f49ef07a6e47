import { fileURLToPath, pathToFileURL } from "node:url";
import type { ClassContainer } from "./classpath.js";
import { packageOf } from "./internal-name.js";
import type { ZipArchive } from "./zip-archive.js";

const VERSIONED_FOLDER = /^META-INF\/versions\/(\d+)(?:\/|$)/;
const FIRST_VERSIONED_RELEASE = 9;

/** A jar as javac sees it when compiling for `release`. */
export function openJar(path: string, archive: ZipArchive, release: number): ClassContainer {
  let manifest: Map<string, string> | undefined;
  let layers: Map<string, string[]> | undefined;

  const attribute = (name: string): string | undefined =>
    (manifest ??= readMainAttributes(archive.read("META-INF/MANIFEST.MF")?.toString() ?? "")).get(name);

  /** The folders of the archive that make up a package, the latest applicable version first. */
  function foldersOf(packageName: string): readonly string[] {
    layers ??= layerFolders(archive, attribute("multi-release")?.toLowerCase() === "true" ? release : 0);
    return layers.get(packageName) ?? [];
  }

  return {
    path,
    linkedPaths: () => (attribute("class-path")?.match(/\S+/g) ?? []).flatMap((url) => resolveLink(url, path) ?? []),
    mayHold: (packageName) => foldersOf(packageName).length > 0,
    hasPackage: (packageName) =>
      foldersOf(packageName).some((folder) => [...archive.filesIn(folder)].some((name) => name.endsWith(".class"))),
    read(internalName: string): Buffer | undefined {
      const file = `${internalName.slice(internalName.lastIndexOf("/") + 1)}.class`;
      for (const folder of foldersOf(packageOf(internalName))) {
        const bytes = archive.read(folder === "" ? file : `${folder}/${file}`);
        if (bytes) return bytes;
      }
      return undefined;
    },
  };
}

function layerFolders(archive: ZipArchive, release: number): Map<string, string[]> {
  const layers = new Map<string, string[]>();
  const versioned: { version: number; packageName: string; folder: string }[] = [];
  for (const folder of archive.folders()) {
    const match = VERSIONED_FOLDER.exec(folder);
    if (match) versioned.push({ version: Number(match[1]), packageName: folder.slice(match[0].length), folder });
    else layers.set(folder, [folder]);
  }
  for (const { version, packageName, folder } of versioned.sort((a, b) => a.version - b.version)) {
    if (version < FIRST_VERSIONED_RELEASE || version > release) continue;
    layers.set(packageName, [folder, ...(layers.get(packageName) ?? [])]);
  }
  return layers;
}

/** The main section ends at the first empty line, and a line that starts with a space continues the one before. */
function readMainAttributes(manifest: string): Map<string, string> {
  const [main = ""] = manifest.replace(/\r\n?/g, "\n").split("\n\n", 1);
  const attributes = main.replaceAll("\n ", "").matchAll(/^([\w-]+): (.*)$/gm);
  return new Map([...attributes].map(([, name = "", value = ""]) => [name.toLowerCase(), value.trim()]));
}

/** Class-Path entries are URLs relative to the jar. Like javac, ignore one that is malformed or not a local file. */
function resolveLink(url: string, jar: string): string | undefined {
  try {
    const resolved = new URL(url, pathToFileURL(jar));
    return resolved.host === "" ? fileURLToPath(resolved) : undefined;
  } catch {
    return undefined;
  }
}
