import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readClassFile } from "../../src/symbols/binary/read-class-file.js";

/** Unpacks a JDK's real classes into `folder`, and returns a function that finds one by its internal name. */
export function extractRuntimeImage(jdk, folder) {
  execFileSync(join(jdk, "bin", "jimage"), ["extract", "--dir", folder, join(jdk, "lib", "modules")]);
  const paths = new Map();
  for (const module of readdirSync(folder).sort()) {
    for (const file of readdirSync(join(folder, module), { recursive: true })) {
      if (file.endsWith(".class")) paths.set(file.slice(0, -6).replaceAll("\\", "/"), join(folder, module, file));
    }
  }
  const classes = new Map();
  return (name) => {
    const path = paths.get(name);
    if (path && !classes.has(name)) classes.set(name, readClassFile(readFileSync(path), path));
    return classes.get(name);
  };
}
