// Writes the type declarations of the public API into dist/types: those that src/index.ts reaches, and no others.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const root = fileURLToPath(new URL("..", import.meta.url));
const outDir = join(root, "dist/types");
const written = new Set();

function declare(source) {
  if (written.has(source)) return;
  written.add(source);
  const { outputText, diagnostics } = ts.transpileDeclaration(ts.sys.readFile(join(root, source)), {
    fileName: source,
    compilerOptions: { stripInternal: true },
    reportDiagnostics: true,
  });
  if (diagnostics.length > 0)
    throw new Error(`${source}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, " ")}`);
  const target = join(outDir, source.replace(/\.ts$/, ".d.ts"));
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, outputText);
  for (const [, imported] of outputText.matchAll(/from "(\.[^"]*)\.js"/g))
    declare(join(dirname(source), `${imported}.ts`));
}

rmSync(outDir, { recursive: true, force: true });
declare("src/index.ts");
