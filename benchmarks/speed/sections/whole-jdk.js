import { markdown } from "../../corpus/tables.js";
import { jdkSources } from "../jdk.js";
import { measure } from "../measure.js";
import { methodrefArgv } from "../methodref.js";
import { COST_HEADER, costCells } from "../tables.js";
import { memoryUnder } from "../targets.js";
import { javaFilesIn, runFolder } from "../workspace.js";

const DIRECTIONS = ["to-ref", "to-lambda"];

export function wholeJdk({ jdk, slowRuns }) {
  const root = jdkSources(jdk);
  const results = measure(
    DIRECTIONS.map((direction) => ({
      argv: methodrefArgv(direction, root),
      folder: runFolder("whole-jdk", direction),
      runs: slowRuns,
    })),
  );
  return {
    text: markdown(
      [`The JDK's sources, ${javaFilesIn(root).length} files`, ...COST_HEADER],
      DIRECTIONS.map((direction, index) => [`methodref ${direction}`, ...costCells(results[index])]),
    ),
    targets: DIRECTIONS.map((direction, index) =>
      memoryUnder(`\`${direction}\` on all of the JDK's sources`, results[index].bytes, 1e9),
    ),
  };
}
