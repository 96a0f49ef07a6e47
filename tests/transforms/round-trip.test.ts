import fc from "fast-check";
import { expect, test } from "vitest";
import { rewriteString } from "../../src/index.js";

/** Steps of a stream pipeline: the element type before, the step, and the element type after. */
const STEPS = [
  ["String", "map(String::trim)", "String"],
  ["String", "filter(String::isEmpty)", "String"],
  ["String", "map(String::length)", "Integer"],
  ["String", "map(Row::new)", "Row"],
  ["String", "map(this::parse)", "Row"],
  ["String", "map(StringBuilder::new).map(StringBuilder::toString)", "String"],
  ["Integer", "map(String::valueOf)", "String"],
  ["Integer", "map(Math::abs)", "Integer"],
  ["Integer", "map(Row[]::new).flatMap(Arrays::stream)", "Row"],
  ["Integer", "peek(System.out::println)", "Integer"],
  ["Row", "map(Row::id)", "String"],
  ["Row", "filter(Objects::nonNull)", "Row"],
  ["Row", "filter(seen::add)", "Row"],
  ["Row", "sorted(Comparator.comparing(Row::id).reversed())", "Row"],
  ["Row", "collect(Collectors.groupingBy(Row::id)).entrySet().stream().map(Map.Entry::getKey)", "String"],
];

function program(choices) {
  let type = "String";
  const steps = choices.map((choice) => {
    const possible = STEPS.filter(([from]) => from === type);
    const [, step, to] = possible[choice % possible.length];
    type = to;
    return `.${step}`;
  });
  return `import java.util.*;
import java.util.stream.*;
class A {
  record Row(String id) {}
  final Set<Row> seen = new HashSet<>();
  Row parse(String text) { return new Row(text); }
  List<${type}> run(Stream<String> in) { return in${steps.join("")}.toList(); }
}`;
}

test("references turn into lambdas, and those into the same references", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat(), { minLength: 1, maxLength: 8 }).map(program), async (source) => {
      const lambdas = await rewriteString(source, { command: "to-lambda" });
      expect(lambdas.output).not.toContain("::");
      expect((await rewriteString(lambdas.output)).output).toBe(source);
    }),
    { seed: 1612, numRuns: 60 },
  );
});
