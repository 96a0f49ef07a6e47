type BodyParser = typeof import("./cst/parse.js");

let loaded: BodyParser | undefined;

/** java-parser is slow to load, so a run loads it only once it has found something to parse. */
export async function loadParser(): Promise<void> {
  loaded ??= await import("./cst/parse.js");
}

export function bodyParser(): BodyParser {
  if (!loaded) throw new Error("code was parsed before loadParser() had finished");
  return loaded;
}
