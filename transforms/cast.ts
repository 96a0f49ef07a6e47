/** `x -> (Foo) x` and `Foo.class::cast`. */
import {
  classLiteralOf,
  operatorToLambda,
  operatorToReference,
  typeInLiteral,
} from "../src/rewrite/operator-transforms.js";

export const toReference = operatorToReference({
  name: "cast",
  description: "x -> (Foo) x becomes Foo.class::cast",
  operators: ["cast"],
  lambdaShape: /^\(.*\)\(*\$\)*$/,
  spell: (_, lambda) => `${classLiteralOf(lambda)}::cast`,
});

export const toLambda = operatorToLambda({
  name: "cast",
  description: "Foo.class::cast becomes x -> (Foo) x",
  methods: ["cast"],
  body: (_, [value], reference) => `(${typeInLiteral(reference)}) ${value}`,
});
