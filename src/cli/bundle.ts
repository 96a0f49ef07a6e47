/** What the command's bundle holds. */
export { main } from "./main.js";

export async function work(): Promise<void> {
  await (await import("./worker.js")).work();
}
