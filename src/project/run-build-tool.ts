import { accessSync, constants, existsSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { ProjectError } from "./project-error.js";
import { workspaceFolders } from "./workspace.js";

export interface Launcher {
  readonly command: string;
  readonly wrapper: string;
  readonly windowsWrapper: string;
}

export interface ToolRun {
  readonly succeeded: boolean;
  /** Standard output and then standard error, without colours. */
  readonly lines: readonly string[];
}

const MAX_OUTPUT = 512 * 1024 * 1024;

/** Runs the build's own wrapper if it has one, since that pins the version that the build is written for. */
export function runBuildTool(launcher: Launcher, buildFolder: string, args: readonly string[]): ToolRun {
  const onWindows = process.platform === "win32";
  const wrapper = workspaceFolders(buildFolder)
    .map((folder) => join(folder, onWindows ? launcher.windowsWrapper : launcher.wrapper))
    .find((path) => existsSync(path));
  const program = wrapper ?? launcher.command;
  // A wrapper often loses its executable bit in an archive, and Windows starts batch files only through its shell.
  const line = wrapper && !onWindows && !isExecutable(wrapper) ? ["sh", program, ...args] : [program, ...args];
  const [command = program, ...rest] = onWindows
    ? line.map((word) => (/^[\w.-]+$/.test(word) ? word : `"${word}"`))
    : line;
  // Loaded late, as most runs never come here.
  const { spawnSync } = createRequire(import.meta.url)("node:child_process") as typeof import("node:child_process");
  const result = spawnSync(command, rest, {
    cwd: buildFolder,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    maxBuffer: MAX_OUTPUT,
    shell: onWindows,
  });
  if (result.error) {
    const missing = !wrapper && (result.error as NodeJS.ErrnoException).code === "ENOENT";
    throw new ProjectError(
      missing
        ? `${buildFolder} has no ${launcher.wrapper}, and ${launcher.command} is not on PATH`
        : `cannot run ${program}: ${result.error.message}`,
    );
  }
  const output = stripVTControlCharacters(`${result.stdout}\n${result.stderr}`);
  return { succeeded: result.status === 0, lines: output.split(/[\r\n]+/).filter((text) => text.trim() !== "") };
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function withScratchFolder<T>(use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "methodref-"));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
