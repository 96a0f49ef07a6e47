/** `x -> x == null` and `Objects::isNull`; `x -> x != null` and `Objects::nonNull`. */
import { operatorToLambda, operatorToReference } from "../src/rewrite/operator-transforms.js";

export const toReference = operatorToReference({
  name: "null-check",
  description: "x -> x != null becomes Objects::nonNull",
  operators: ["isNull", "nonNull"],
  lambdaShape: /^\(*(\$\)*[!=]=\(* null | null \)*[!=]=\(*\$)\)*$/,
  spell({ kind }, lambda, java) {
    const objects = java.nameOf(java.classNamed("java.util.Objects"), lambda);
    return objects && `${objects}::${kind}`;
  },
});

export const toLambda = operatorToLambda({
  name: "null-check",
  description: "Objects::nonNull becomes x -> x != null",
  methods: ["isNull", "nonNull"],
  body: ({ kind }, [value]) => `${value} ${kind === "isNull" ? "==" : "!="} null`,
});
