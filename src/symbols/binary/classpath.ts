import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { ClassFile, ClassLibrary } from "../class-file.js";
import { LibraryError } from "../library-error.js";
import { openClassFolder } from "./class-folder.js";
import { packageOf } from "./internal-name.js";
import { openJar } from "./jar.js";
import { readClassFile } from "./read-class-file.js";
import { openZipArchive, type ZipArchive } from "./zip-archive.js";

/** A jar or a class folder. */
export interface ClassContainer {
  readonly path: string;
  /** What the manifest adds to the classpath. */
  linkedPaths(): readonly string[];
  /** A quick test that is true at least for each package with a class here. */
  mayHold(packageName: string): boolean;
  hasPackage(packageName: string): boolean;
  read(internalName: string): Buffer | undefined;
}

/** Joins existing jars and class folders into one library, in which the first to have a class wins. */
export type ClasspathOpener = (paths: readonly string[], release: number | undefined) => ClassLibrary;

/** The classpaths from one opener share what they read, as the modules of a build have most jars in common. */
export function createClasspathOpener(): ClasspathOpener {
  const archives = new Map<string, ZipArchive>();
  const containers = new Map<string, ClassContainer>();

  function openContainer(path: string, release: number): ClassContainer {
    if (statSync(path).isDirectory()) return openClassFolder(path);
    const archive = archives.get(path) ?? openZipArchive(path);
    archives.set(path, archive);
    return openJar(path, archive, release);
  }

  return (paths, release = Infinity) => {
    const open = (path: string): ClassContainer => {
      const key = `${release} ${path}`;
      const container = containers.get(key) ?? openContainer(path, release);
      containers.set(key, container);
      return container;
    };
    const listed = paths.map(open);
    return libraryOf(() => withLinked(listed, open));
  };
}

/** As in javac, what a manifest links to comes right after its jar, and may be missing. */
function withLinked(listed: readonly ClassContainer[], open: (path: string) => ClassContainer): ClassContainer[] {
  const all = new Set<ClassContainer>();
  function add(container: ClassContainer): void {
    if (all.has(container)) return;
    all.add(container);
    for (const path of container.linkedPaths().map((linked) => resolve(linked))) {
      if (existsSync(path) && holdsClasses(path)) add(open(path));
    }
  }
  listed.forEach(add);
  return [...all];
}

/** Build tools also put poms and native libraries on a classpath, and javac passes over them. */
export function holdsClasses(existingPath: string): boolean {
  if (/\.(jar|zip)$/i.test(existingPath) || statSync(existingPath).isDirectory()) return true;
  try {
    openZipArchive(existingPath);
    return true;
  } catch (error) {
    if (error instanceof LibraryError) return false;
    throw error;
  }
}

function libraryOf(openAll: () => readonly ClassContainer[]): ClassLibrary {
  let containers: readonly ClassContainer[] | undefined;
  const byPackage = new Map<string, readonly ClassContainer[]>();
  const classes = new Map<string, ClassFile | undefined>();

  function holdersOf(packageName: string): readonly ClassContainer[] {
    const holders =
      byPackage.get(packageName) ?? (containers ??= openAll()).filter((container) => container.mayHold(packageName));
    byPackage.set(packageName, holders);
    return holders;
  }

  function load(name: string): ClassFile | undefined {
    for (const container of holdersOf(packageOf(name))) {
      const bytes = container.read(name);
      if (!bytes) continue;
      const classFile = readClassFile(bytes, `${name}.class in ${container.path}`);
      if (classFile.name === name) return classFile;
    }
    return undefined;
  }

  return {
    find(name: string): ClassFile | undefined {
      if (!classes.has(name)) classes.set(name, load(name));
      return classes.get(name);
    },
    hasPackage: (name) => holdersOf(name).some((container) => container.hasPackage(name)),
  };
}
