import { javacOptions } from "../../corpus/javac-options.js";
import { markdown } from "../../corpus/tables.js";
import { fastest, ratio } from "../figures.js";
import { javacCommand } from "../jdk.js";
import { measure, outputOf } from "../measure.js";
import { methodrefArgv } from "../methodref.js";
import { installPeers, peerCommand, totalsOf } from "../peers.js";
import { comparisonCells, COST_HEADER } from "../tables.js";
import { timesFaster } from "../targets.js";
import { treeOf } from "../trees.js";
import { javaFilesIn, runFolder } from "../workspace.js";

export function projectsBesidePeers(options) {
  const { ready, absences } = installPeers(options.peers, options.jdk);
  const trees = options.projects.flatMap((project) => options.trees.map((kind) => treeOf(project, kind)));
  const races = trees.map((tree) => race(tree, ready, options));
  return {
    text: [...races.map(({ table }) => table), ...absences].join("\n\n"),
    targets: races.map(({ target }) => target),
  };
}

function race(tree, peers, { jdk, runs, slowRuns }) {
  console.error(tree.label);
  const files = javaFilesIn(tree.root);
  const argv = methodrefArgv("to-ref", tree.root, ...tree.methodrefOptions);
  const options = javacOptions(tree.project, tree.home);
  const entrants = [
    { label: "methodref", totals: totalsOfDiff, argv, folder: runFolder(tree.name, "methodref"), runs },
    ...peers.map((peer) => ({ label: peer.label, totals: totalsOf, ...peerCommand(peer, tree, slowRuns) })),
    { label: "javac", ...javacCommand(jdk, { files, options, folder: runFolder(tree.name, "javac"), runs: slowRuns }) },
  ];
  const results = measure(entrants).map((result, index) => ({ ...result, label: entrants[index].label }));
  const [methodref, ...rivals] = results;
  const rows = results.map((result, index) => {
    const totals = result.failure ? undefined : entrants[index].totals?.(entrants[index]);
    return [result.label, ...comparisonCells(result, methodref), totals?.found ?? "-", totals?.failed ?? "-"];
  });
  const best = fastest(rivals);
  const header = [`${tree.label}, ${files.length} files`, ...COST_HEADER, "÷ methodref"];
  return {
    table: markdown([...header, "Files with a finding", "Files failed"], rows),
    target: timesFaster(
      `\`to-ref\` on ${tree.label}`,
      best && ratio(best, methodref),
      5,
      `the fastest peer (${best?.label ?? "none finished"})`,
    ),
  };
}

/** A failed file would have failed the whole run. */
function totalsOfDiff(command) {
  return { found: outputOf(command).match(/^\+\+\+ /gm)?.length ?? 0, failed: 0 };
}
