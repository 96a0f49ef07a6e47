import { fileURLToPath } from "node:url";

const engine = fileURLToPath(new URL("../src/syntax/engine/index.ts", import.meta.url));

// java-parser only ever sees masks, whose names are ASCII. Its tables of all Unicode letters take long to fill.
const ASCII_NAMES = `
const codes = (text) => new Set(Array.from(text, (char) => char.charCodeAt(0)));
export const firstIdentChar = codes("abcdefghijklmnopqrstuvwxyz_");
export const restIdentChar = codes("abcdefghijklmnopqrstuvwxyz_0123456789");
`;

/** An esbuild plugin that makes java-parser start and warm up quickly. Its tokens and grammar stay as they are. */
export const leanParser = {
  name: "lean-parser",
  setup(build) {
    build.onResolve({ filter: /^chevrotain(-allstar)?$/ }, () => ({ path: engine }));
    build.onLoad({ filter: /java-parser[\\/]src[\\/]unicodesets\.js$/ }, () => ({ contents: ASCII_NAMES }));
  },
};
