import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { leanParser } from "./lean-parser.js";
import { plainWidth } from "./plain-width.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const ENTRY_POINTS = { cli: "src/cli/launch.ts", worker: "src/cli/worker.ts", index: "src/index.ts" };
/** A run that began before a rebuild still imports the old chunks. A package must not hold them. */
const KEEP_STALE_MS = process.env.npm_lifecycle_event === "prepare" ? 0 : 30 * 60 * 1000;

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: ENTRY_POINTS,
  outdir: dist,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // The plugin loads a WebAssembly grammar from beside itself, and Prettier loads plugins and configs by path.
  external: ["prettier", "prettier-plugin-java"],
  // Bundled CommonJS packages call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as createBundleRequire } from "node:module"; const require = createBundleRequire(import.meta.url);',
  },
  plugins: [leanParser, plainWidth],
  metafile: true,
  write: false,
  logLevel: "warning",
}).catch(() => process.exit(1));

publish(
  new Map([
    ...outputFiles.map((file) => [basename(file.path), file.contents]),
    ["THIRD-PARTY-NOTICES.txt", notices(Object.keys(metafile.inputs))],
  ]),
);

/** Chunks have content hashes in their names and entry points go in last, so dist/ can be run during a rebuild. */
function publish(files) {
  const isEntry = (name) => basename(name, ".js") in ENTRY_POINTS;
  mkdirSync(dist, { recursive: true });
  for (const name of [...files.keys()].sort((a, b) => isEntry(a) - isEntry(b))) {
    const draft = join(dist, `.${name}.${process.pid}`);
    writeFileSync(draft, files.get(name));
    renameSync(draft, join(dist, name));
  }
  for (const name of readdirSync(dist)) {
    const age = Date.now() - (statSync(join(dist, name), { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (!files.has(name) && /^[^.].*\.js$/.test(name) && age >= KEEP_STALE_MS)
      rmSync(join(dist, name), { force: true });
  }
}

function notices(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const sections = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
    const texts = readdirSync(join(root, folder))
      .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
      .map((file) => readFileSync(join(root, folder, file), "utf8").trim());
    if (texts.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship with it`);
    return [`${name} ${version} (${license})`, ...texts].join("\n\n");
  });
  return `${["The files in this folder include the following packages.", ...sections].join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
