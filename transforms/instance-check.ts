/** `x -> x instanceof Foo` and `Foo.class::isInstance`. */
import {
  classLiteralOf,
  operatorToLambda,
  operatorToReference,
  typeInLiteral,
} from "../src/rewrite/operator-transforms.js";

export const toReference = operatorToReference({
  name: "instance-check",
  description: "x -> x instanceof Foo becomes Foo.class::isInstance",
  operators: ["isInstance"],
  lambdaShape: /^\(*\$\)* instanceof /,
  spell: (_, lambda) => `${classLiteralOf(lambda)}::isInstance`,
});

export const toLambda = operatorToLambda({
  name: "instance-check",
  description: "Foo.class::isInstance becomes x -> x instanceof Foo",
  methods: ["isInstance"],
  body: (_, [value], reference) => `${value} instanceof ${typeInLiteral(reference)}`,
});
