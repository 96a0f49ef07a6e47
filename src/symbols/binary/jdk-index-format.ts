/**
 * The layout of data/jdk-index.bin, which scripts/generate-jdk-index.js writes.
 *
 * The file is the byte length of the directory (four bytes, big-endian), the directory, and then the blocks. Each of
 * those is Brotli-compressed text. The directory and the block of modules are JSON. A package's block has two lines
 * per class: its internal name, and its `ClassRecord` as JSON.
 */

export const OLDEST_RELEASE = 8;

/** A set of releases: the lowest bit stands for the oldest. */
export type Releases = number;

export function releaseBit(release: number): Releases {
  return 1 << (release - OLDEST_RELEASE);
}

/** Offsets count from the end of the directory. */
export type Block = readonly [offset: number, length: number];

export interface Directory {
  readonly newestRelease: number;
  readonly modules: Block;
  readonly packages: Readonly<Record<string, readonly [exportedIn: Releases, block: Block]>>;
}

/** For each module, the packages that importing it brings in. */
export type ModuleRecords = Readonly<Record<string, readonly (readonly [Releases, packageName: string])[]>>;

/** A declaration that changed between releases appears once for each form that it had. */
export interface ClassRecord {
  readonly headers: readonly HeaderRecord[];
  readonly memberClasses: readonly (readonly [Releases, simpleName: string])[];
  readonly fields: readonly MemberRecord[];
  readonly methods: readonly MemberRecord[];
}

export type HeaderRecord = readonly [
  Releases,
  flags: number,
  signature: string,
  annotations: readonly string[],
  simpleNameIfMember?: string,
];

export type MemberRecord = readonly [
  Releases,
  name: string,
  flags: number,
  signature: string,
  annotations: readonly string[],
  parameterNamesOrConstant?: string[] | number | "other",
];
