/** `x -> x` and `Function.identity()`, for the interfaces of the JDK that have such a method. */
import { lambdasFor } from "../src/rewrite/lambda-spellings.js";
import { defineTransform } from "../src/rewrite/transform.js";
import { areParameters, soleExpression } from "../src/syntax/forwarding.js";
import type { Type } from "../src/typing/types/types.js";

export const toReference = defineTransform({
  name: "identity",
  description: "x -> x becomes Function.identity()",
  command: "to-ref",
  optIn: true,
  lambdaShape: /^\(*\$\)*$/,
  lambda(lambda, java) {
    const body = soleExpression(lambda);
    if (!body || !areParameters([body], lambda)) return undefined;
    const { target } = java.functionTypeOf(lambda);
    if (target.kind !== "class" || target.symbol.packageName !== "java.util.function") return undefined;
    if (target.symbol.methods("identity").length === 0) return undefined;
    const name = java.nameOf(target.symbol, lambda);
    return java.firstEquivalent(lambda, [name && `${name}.identity()`]);
  },
});

export const toLambda = defineTransform({
  name: "identity",
  description: "Function.identity() becomes x -> x",
  command: "to-lambda",
  optIn: true,
  methodNames: ["identity"],
  call(call, java) {
    if (call.arguments.length > 0 || java.behaviourOf(call)?.kind !== "identity") return undefined;
    const type = java.functionTypeOf(call).parameters[0] as Type;
    const names = java.parameterNames(call, [{ type }]);
    return java.firstEquivalent(call, lambdasFor(call, names, names, java));
  },
});
