// A fixture's first line may hold options: `// command: to-lambda assume: non-null enable: sum needs: 25`.
// A comment `skip: REASON` marks each line on which a site is left alone.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../__testfixtures__", import.meta.url));

export const FIXTURES = readdirSync(root, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".input.java"))
  .sort()
  .map((file) => {
    const name = file.replace(".input.java", "").replaceAll("\\", "/");
    const [input, output] = ["input", "output"].map((side) => readFileSync(join(root, `${name}.${side}.java`), "utf8"));
    const setting = (key) => new RegExp(`^//.*\\b${key}: (\\S+)`).exec(input)?.[1];
    const command = setting("command") ?? (name.startsWith("ref-to-lambda/") ? "to-lambda" : "to-ref");
    const options = { command, assume: setting("assume")?.split(","), enable: setting("enable")?.split(",") };
    return { name, input, output, options, needs: Number(setting("needs") ?? 17) };
  });
