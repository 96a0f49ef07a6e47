import { editsBetween, createReprinter, type ReprintMode } from "../edit/reprint.js";
import { applyEdits, type TextEdit } from "../edit/text-edit.js";
import type { Project } from "../project/project.js";
import type { Site } from "../rewrite/file-result.js";
import { rewriteSource } from "../rewrite/rewrite-source.js";
import type { Transform } from "../rewrite/transform.js";
import type { Assumption } from "../safety/skip-reasons.js";
import type { TypeSources } from "../symbols/type-sources.js";
import { SourceError } from "../syntax/source-error.js";
import type { Charset } from "./charset.js";
import type { Source } from "./decode.js";
import { causeOf, FileError, problemOf } from "./file-error.js";
import { type LineRange, type Span, touchesLines } from "./line-ranges.js";
import type { FileOutcome } from "./outcome.js";
import { readSourceText } from "./read-file.js";
import { toByteEdits } from "./splice.js";
import { createTriage } from "./triage.js";

export interface RunOptions {
  readonly cwd: string;
  readonly transforms: readonly Transform[];
  readonly assume: readonly Assumption[];
  readonly charset: Charset | undefined;
  readonly includeGenerated: boolean;
  readonly reprint: ReprintMode;
  readonly runsPrettierConfigCode: boolean;
  readonly sourcePath: readonly string[];
  readonly classpath: readonly string[];
  readonly classpathFrom: "maven" | "gradle" | undefined;
  /** With false, only an answer that the build tool has given before is used. */
  readonly runsBuildTool?: boolean;
  readonly release: number | undefined;
  notify(message: string): void;
}

/** Plain data, like the outcome. */
export interface FileJob {
  readonly path: string;
  readonly name: string;
  /** Stands in for what is on disk. */
  readonly bytes?: Uint8Array;
  /** Only sites with a part in these lines. */
  readonly lines?: readonly LineRange[];
  /** Only these very sites. */
  readonly sites?: readonly Span[];
}

/** Works out what should become of a file. It writes nothing and never throws. */
export type FileProcessor = (job: FileJob) => Promise<FileOutcome>;

/** Throws if a jar, source folder or build tool that the options name is unusable. */
export async function createProcessor(options: RunOptions): Promise<FileProcessor> {
  const { cwd, transforms, assume, charset, notify } = options;
  const triage = createTriage(options);
  const reprint = createReprinter({
    mode: options.reprint,
    cwd,
    runsConfigCode: options.runsPrettierConfigCode,
    notify,
  });
  const namesTypeSources = options.classpathFrom || options.classpath.length > 0 || options.sourcePath.length > 0;
  let project = namesTypeSources ? await loadProject(options) : undefined;

  async function rewrite(job: FileJob, source: Source): Promise<FileOutcome> {
    const { path, name } = job;
    const { text, bytes } = source;
    const opened = (project ??= await loadProject(options));
    let sources: TypeSources | undefined;
    const result = await rewriteSource({
      path,
      text,
      transforms,
      assume,
      typeSources: (packageName) => (sources = opened.typeSourcesFor(path, packageName)),
      wanted: siteFilter(job, source),
    });
    if (result.rewrites.length === 0) return { kind: "unchanged", name, skips: result.skips };
    const finalEdits = await withReprinting(job, text, result.edits);
    const byteEdits = toByteEdits(source, finalEdits);
    const isUtf16 = source.charset.family === "utf-16";
    const { roots, classpath = [], release } = sources as TypeSources;
    const compileSettings = { roots, classpath, release, encoding: charset?.name };
    return { kind: "changed", name, ...result, text, bytes, isUtf16, finalEdits, byteEdits, compileSettings };
  }

  async function withReprinting(
    { path, name }: FileJob,
    text: string,
    edits: readonly TextEdit[],
  ): Promise<readonly TextEdit[]> {
    const rewritten = applyEdits(text, edits);
    const reprinted = await reprint(path, text, rewritten);
    if (reprinted === undefined || reprinted === rewritten) return edits;
    const { faultOfReprint } = await import("../rewrite/check-reprint.js");
    const fault = await faultOfReprint(path, rewritten, reprinted).catch((error: unknown) => {
      throw new FileError(`Prettier's output does not parse (--reprint never leaves that out): ${causeOf(error)}`);
    });
    if (fault === undefined) return editsBetween(text, reprinted);
    notify(`not reprinting ${name}: ${fault}`);
    return edits;
  }

  return async (job) => {
    const { path, name } = job;
    let source: Source | undefined;
    try {
      const verdict = triage(path, job.bytes);
      if (verdict === "unchanged") return { kind: "unchanged", name, skips: [] };
      if (verdict === "generated") return { kind: "generated", name };
      source = verdict;
      return await rewrite(job, source);
    } catch (error) {
      return { kind: "failed", name, problem: problemOf(explained(error, path, source)) };
    }
  };
}

async function loadProject(options: RunOptions): Promise<Project> {
  const { openProject } = await import("../project/project.js");
  const { cwd, sourcePath, classpath, classpathFrom, runsBuildTool, release, charset, notify } = options;
  const readSource = (path: string): string => readSourceText(path, charset);
  return openProject({ cwd, sourcePath, classpath, classpathFrom, runsBuildTool, release, readSource, notify });
}

function siteFilter({ lines, sites }: FileJob, source: Source): ((site: Site) => boolean) | undefined {
  if (sites) {
    const chosen = new Set(sites.map(({ start, end }) => `${start}-${end}`));
    return ({ start, end }) => chosen.has(`${start}-${end}`);
  }
  return lines && touchesLines(source, lines);
}

/** Adds what a syntax error alone does not tell: that it is in another file, or that it may come of a wrong guess. */
function explained(error: unknown, path: string, source: Source | undefined): unknown {
  if (!(error instanceof SourceError)) return error;
  const { message, line, column } = error;
  if (error.path !== path) return new FileError(`needs ${error.path}:${line}:${column}: ${message}`);
  if (source?.charset.family !== "guessed") return error;
  return new FileError(`${message} (not UTF-8, so read as Windows-1252; --encoding names another)`, { line, column });
}
