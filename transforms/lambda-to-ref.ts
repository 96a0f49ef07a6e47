/** `x -> x.name()` becomes `Person::name`, and likewise for every other kind of reference. */
import type { Java } from "../src/rewrite/java.js";
import { defineTransform } from "../src/rewrite/transform.js";
import { type ForwardedCall, forwardedCall } from "../src/syntax/forwarding.js";
import type { Call, Creation, Lambda, TypeNode } from "../src/syntax/nodes.js";
import { withoutParentheses } from "../src/syntax/tree.js";
import { erasure } from "../src/typing/types/substitution.js";
import { classesOf } from "../src/typing/types/supertypes.js";
import { isParameterized, type Type } from "../src/typing/types/types.js";

type Spellings = Generator<string | undefined>;

const CALL = /^(?:\$\.[^(]*|(?!!)[^$]*)[a>]\([$,]*\)$/;
const CALL_WITH_SPARE_PARENTHESES = /^(?=\(|.*[(,]\(+\$)(?:\(*\$\)*\.[^(]*|[^$]*)[a>]\([$,()]*\)$/;
const ARRAY_CREATION = /^ new .*\[\(*\$\)*\](?:[^$]*\])?$|^\(+ new /;

export default defineTransform({
  name: "lambda-to-ref",
  description: "x -> x.name() becomes Person::name",
  command: "to-ref",
  lambdaShape: new RegExp([CALL, CALL_WITH_SPARE_PARENTHESES, ARRAY_CREATION].map(({ source }) => source).join("|")),
  lambda(lambda, java) {
    const forwarded = forwardedCall(lambda);
    if (!forwarded) return undefined;
    const receiver = forwarded.kind === "plain" ? forwarded.call.receiver : undefined;
    return (
      (receiver && java.receiverSyntaxHazard(receiver)) ??
      java.firstEquivalent(lambda, referencesFor(forwarded, lambda, java))
    );
  },
});

function* referencesFor(forwarded: ForwardedCall, lambda: Lambda, java: Java): Spellings {
  if (forwarded.kind === "array") {
    yield `${forwarded.call.elementText}${brackets(forwarded.call.type)}::new`;
    return;
  }
  const { call } = forwarded;
  const member = `::${call.typeArgumentsText}${call.kind === "new" ? "new" : call.name}`;
  const qualifiers =
    call.kind === "new"
      ? createdTypes(call)
      : forwarded.kind === "onFirst"
        ? receiverTypes(call, lambda, java)
        : receivers(call, lambda, java);
  for (const qualifier of qualifiers) yield qualifier && qualifier + member;
}

function brackets(type: TypeNode): string {
  return type.kind === "array" ? `${brackets(type.element)}[]` : "";
}

/** `ArrayList::new` reads better than `ArrayList<String>::new`, where inference finds the same. */
function* createdTypes(creation: Creation): Spellings {
  if (!creation.type.qualifier?.typeArguments.length) yield creation.typeText.replace(/\s*<[^]*$/, "");
  yield creation.typeText;
}

/** The parameter's own erased type first, then the supertypes that declare the method, then its type in full. */
function* receiverTypes(call: Call, lambda: Lambda, java: Java): Spellings {
  const type = java.functionTypeOf(lambda).parameters[0] as Type;
  yield java.nameOf(erasure(type), lambda);
  const method = java.methodOf(call);
  for (const declarer of classesOf(type).flatMap((own) => java.declarersOf(method, own)))
    yield java.nameOf(declarer, lambda);
  if (isParameterized(type)) yield java.nameOf(type, lambda);
}

function* receivers(call: Call, lambda: Lambda, java: Java): Spellings {
  if (call.receiver) {
    yield java.textOf(withoutParentheses(call.receiver));
    return;
  }
  const called = java.callOf(lambda);
  if (called?.kind !== "call") return;
  const { method, holder = method.owner } = called.invocation.selection;
  if (called.form === "static") {
    yield java.nameOf(holder, lambda);
    yield java.nameOf(method.owner, lambda);
  } else if (holder === java.classAround(lambda)) yield "this";
  else if (holder.name) yield `${holder.name}.this`;
}
