import yargs from "yargs";
import manifest from "../../package.json" with { type: "json" };

await yargs(process.argv.slice(2))
  .scriptName(manifest.name)
  .usage(manifest.description)
  .version(manifest.version)
  .strict()
  .parse();
