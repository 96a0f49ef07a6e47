import { execFileSync } from "node:child_process";
import { availableParallelism, cpus, loadavg, machine, totalmem, type } from "node:os";
import { METHODREF } from "./methodref.js";

/** The hardware and versions that the figures belong to. */
export function describeSetting(jdk) {
  const [node, ...launcher] = METHODREF;
  const version = execFileSync(node, [...launcher, "--version"], { encoding: "utf8" }).trim();
  const memory = `${(totalmem() / 2 ** 30).toFixed(0)} GiB`;
  return [
    `- ${cpus()[0]?.model ?? "Unknown processor"}, ${availableParallelism()} cores, ${memory}, ${type()} ${machine()}`,
    `- Load average at the start: ${loadavg()[0].toFixed(2)}`,
    `- methodref ${version} on Node ${process.versions.node}`,
    ...(jdk ? [`- JDK ${jdk.version} with \`${jdk.flags.join(" ")}\``] : []),
  ].join("\n");
}
