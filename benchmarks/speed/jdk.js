import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { emptyFolder, javaFilesIn, WORKSPACE } from "./workspace.js";

/** On few cores the optimising compiler and a concurrent collector take more from a short run than they give back. */
export const JVM_FLAGS = "-XX:+UseParallelGC -XX:TieredStopAtLevel=1 -Xss16m";

export function openJdk(home, flags) {
  const release = join(home, "release");
  const version = existsSync(release) && /^JAVA_VERSION="(.+)"/m.exec(readFileSync(release, "utf8"))?.[1];
  if (!version) throw new Error(`${home} is not a JDK`);
  return { home, version, flags, feature: parseInt(version), tool: (name) => join(home, "bin", name) };
}

/** Unpacks the JDK's sources once. The folder holds a source root for each module. */
export function jdkSources(jdk) {
  const folder = join(WORKSPACE, `jdk-${jdk.version}`);
  if (existsSync(folder)) return folder;
  const archive = join(jdk.home, "lib", "src.zip");
  if (!existsSync(archive)) throw new Error(`${archive} is missing`);

  const partial = emptyFolder(`${folder}.part`);
  const { status, stderr } = spawnSync(jdk.tool("jar"), ["xf", archive], { cwd: partial });
  if (status !== 0) throw new Error(`cannot unpack ${archive}: ${stderr}`);
  // These belong to the documentation, and do not compile with their module.
  const isExample = (path) => path.split(sep).some((name) => name === "snippet-files" || name === "doc-files");
  for (const path of javaFilesIn(partial).filter(isExample)) rmSync(path);
  renameSync(partial, folder);
  return folder;
}

export function javacCommand(jdk, { files, options, folder, runs }) {
  writeFileSync(join(folder, "files.txt"), files.map((file) => `${JSON.stringify(file)}\n`).join(""));
  const argv = [
    ...[jdk.tool("javac"), ...jdk.flags.map((flag) => `-J${flag}`)],
    ...["-proc:none", "-implicit:none", "-nowarn", "-Xlint:none", "-g:none", "-encoding", "UTF-8", "-d", "classes"],
    ...[...options, "@files.txt"],
  ];
  return { argv, folder, runs };
}
