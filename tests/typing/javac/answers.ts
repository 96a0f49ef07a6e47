// The resolver's answers in the notation of Answers.java.
import { walk } from "../../../src/syntax/tree.js";
import { resolutionOf } from "../../../src/typing/expressions/resolution.js";
import { renewSteps } from "../../../src/typing/failures.js";
import { capture } from "../../../src/typing/types/capture.js";
import { erasure, instantiated } from "../../../src/typing/types/substitution.js";
import { current } from "../../../src/typing/types/types.js";

export function show(written) {
  const type = current(written);
  switch (type.kind) {
    case "class":
      return type.symbol.name + (type.args.length ? `<${type.args.map(show).join(",")}>` : "");
    case "array":
      return `${show(type.element)}[]`;
    case "wildcard": {
      const bound = type.bound ? show(type.bound) : "Object";
      return bound === "Object" && type.variance !== "super" ? "?" : `? ${type.variance} ${bound}`;
    }
    case "intersection":
      return type.parts.map(show).sort().join("&");
    default:
      return type.name ?? type.kind;
  }
}

/** The calls, creations, lambdas and references of a unit, by end offset and kind. */
export function questionsIn(unit) {
  const nodes = new Map();
  walk(unit, (node) => {
    if (["call", "new", "lambda", "reference"].includes(node.kind)) {
      const key = `${unit.file.textOffset(node.end)} ${node.kind}`;
      // A curried lambda ends where the one inside it does.
      nodes.set(key, [...(nodes.get(key) ?? []), node]);
    }
    return true;
  });
  return nodes;
}

export function answerFor(table, node) {
  renewSteps();
  const { invocation, functionType } = resolutionOf(table, node);
  const method = invocation?.selection.method;
  const name = method?.name.replace("<array>", "<init>");
  const isConstructorCall = node.kind === "call" && name === "<init>";
  return {
    method: method ? `${name}(${method.signature.parameters.map((type) => show(erasure(type))).join(",")})` : "",
    type: isConstructorCall
      ? "void"
      : show(functionType?.target ?? capture(instantiated(invocation.signature.returnType))),
  };
}
