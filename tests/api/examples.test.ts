import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import sizeToIsEmpty from "../../examples/transforms/size-to-is-empty.js";
import { testTransform } from "../../src/index.js";
import { runCli } from "../cli/run-cli.js";

const examples = fileURLToPath(new URL("../../examples", import.meta.url));

test("the example transform passes its fixtures", async () => {
  const folder = join(examples, "transforms/__testfixtures__/size-to-is-empty");
  expect(await testTransform(sizeToIsEmpty, folder)).toEqual(["only-collections"]);
});

test("the example project shows rewrites, and a skip that an option unlocks", async () => {
  const strict = await runCli(examples, ["shop"]);
  expect(strict.stdout).toContain("+        .map(Order::customer)");
  expect(strict.stderr).toMatch(/maybe-null-receiver +--assume non-null/);
  expect((await runCli(examples, ["--assume=non-null", "shop"])).stdout).toContain(
    "+        .filter(members::contains)",
  );
});
