import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Each maps a String to a String: by an unbound receiver, a static method, and a receiver bound to a local. */
const SITES = {
  "to-ref": ["s -> s.trim()", "s -> Objects.toString(s)", "s -> prefix.concat(s)"],
  "to-lambda": ["String::trim", "Objects::toString", "prefix::concat"],
};

/** `files(n, site)` gives the sources, with `n` sites in all. */
export const SHAPES = {
  files: {
    label: "files",
    files: (n, site) => range(n).map((i) => source(i, [method(i, [statement(site(i))])])),
  },
  members: {
    label: "members of one file",
    files: (n, site) => [
      source(
        0,
        range(n).map((i) => method(i, [statement(site(i))])),
      ),
    ],
  },
  sites: {
    label: "sites of one method",
    files: (n, site) => [source(0, [method(0, range(n).map(site).map(statement))])],
  },
  links: {
    label: "links of one call chain",
    files: (n, site) => [
      source(0, [method(0, ["names", ...range(n).map((i) => `    .map(${site(i)})`), "    .count();"])]),
    ],
  },
};

export function writeInput(root, shape, n, direction) {
  const sites = SITES[direction];
  for (const { path, text } of shape.files(n, (i) => sites[i % sites.length])) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
}

function source(index, members) {
  const imports = "import java.util.Objects;\nimport java.util.stream.Stream;";
  return {
    path: `generated/Sample${index}.java`,
    text: `package generated;\n\n${imports}\n\nclass Sample${index} {\n${members.join("\n")}}\n`,
  };
}

function method(index, lines) {
  const body = ['String prefix = "p";', ...lines].map((line) => `    ${line}\n`).join("");
  return `  void run${index}(Stream<String> names) {\n${body}  }\n`;
}

function statement(site) {
  return `names.map(${site});`;
}

function range(n) {
  return Array.from({ length: n }, (_, i) => i);
}
