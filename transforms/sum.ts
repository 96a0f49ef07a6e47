/** `(a, b) -> a + b` and `Integer::sum`, for two numbers of one width. */
import { operatorToLambda, operatorToReference } from "../src/rewrite/operator-transforms.js";

const BOXES: Readonly<Record<string, string>> = { int: "Integer", long: "Long", float: "Float", double: "Double" };

export const toReference = operatorToReference({
  name: "sum",
  description: "(a, b) -> a + b becomes Integer::sum",
  optIn: true,
  operators: ["sum"],
  lambdaShape: /^\(*\$\)*\+\(*\$\)*$/,
  spell({ type }, lambda, java) {
    const box = type?.kind === "primitive" && java.nameOf(java.classNamed(`java.lang.${BOXES[type.name]}`), lambda);
    return box ? `${box}::sum` : undefined;
  },
});

export const toLambda = operatorToLambda({
  name: "sum",
  description: "Integer::sum becomes (a, b) -> a + b",
  methods: ["sum"],
  parameterNames: ["a", "b"],
  body: (_, [left, right]) => `${left} + ${right}`,
});
