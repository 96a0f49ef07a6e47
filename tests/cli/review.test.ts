import { Readable } from "node:stream";
import picocolors from "picocolors";
import { expect, test } from "vitest";
import { startReview } from "../../src/cli/review.js";
import { changedFile } from "../report/changed-file.js";

const TEXT = "a\nb\nc\n";
const FILE = changedFile("A.java", TEXT, { a: "A", b: "B", c: "C" });

/** `rewritten` says what the sites that are asked for become when they are worked out again. */
async function review(answers, rewritten = (sites) => sites.map((site) => [site, site.toUpperCase()])) {
  let shown = "";
  const output = { message: (text) => (shown += text), messageColors: picocolors.createColors(false) };
  const reviewer = startReview(Readable.from([answers]), output);
  const outcome = await reviewer.choose(FILE, async (sites) =>
    changedFile("A.java", TEXT, Object.fromEntries(rewritten(sites.map(({ start, end }) => TEXT.slice(start, end))))),
  );
  reviewer.close();
  return { made: (outcome.rewrites ?? []).map((rewrite) => rewrite.after).join(""), shown, hasQuit: reviewer.hasQuit };
}

test.each([
  ["y\nn\ny\n", "AC", false],
  ["No\r\nALL\r\n", "BC", false],
  ["y\nq\n", "A", true],
  ["y\n", "A", true],
  ["n\nn\nn\n", "", false],
])("the answers %j give %j", async (answers, made, hasQuit) => {
  expect(await review(answers)).toMatchObject({ made, hasQuit });
});

test("shows the rewrite in context, and asks again after anything but an answer", async () => {
  const { made, shown } = await review("\nyesterday\nq\n");
  expect(made).toBe("");
  expect(shown).toContain("A.java:1:1 [lambda-to-ref]\n@@ -1,3 +1,3 @@\n-a\n+A\n b\n c\n");
  expect(shown.match(/Rewrite\?/g)).toHaveLength(3);
});

test("drops an accepted rewrite that does not hold alone, or not as it was shown", async () => {
  const withoutB = (sites) => sites.filter((site) => site !== "b").map((site) => [site, site.toUpperCase()]);
  const otherB = (sites) => sites.map((site) => [site, site === "b" ? "other" : site.toUpperCase()]);
  for (const rewritten of [withoutB, otherB]) {
    const { made, shown } = await review("n\ny\ny\n", rewritten);
    expect(made).toBe("C");
    expect(shown).toContain("A.java:2:1: not rewritten");
  }
});
