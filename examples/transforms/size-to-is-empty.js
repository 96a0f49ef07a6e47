// @ts-check
// A transform of one's own: `list.size() == 0` becomes `list.isEmpty()`, for collections and maps only.
//   methodref --transform examples/transforms/size-to-is-empty.js examples/shop
import { defineTransform } from "methodref";

export default defineTransform({
  name: "size-to-is-empty",
  methodNames: ["size"],
  call(call, java) {
    const { receiver, parent: test } = call;
    if (!receiver || call.arguments.length > 0 || test?.kind !== "binary" || java.textOf(test.right) !== "0") return;
    const negation = { "==": "", "!=": "!", ">": "!" }[test.operator];
    if (negation === undefined) return;
    // Inside a collection, isEmpty() may well be written in terms of size().
    if (receiver.kind === "this" || receiver.kind === "super") return;
    const type = java.typeOf(receiver);
    if (!java.isSubclass(type, "java.util.Collection") && !java.isSubclass(type, "java.util.Map")) return;
    return java.replace(test, `${negation}${java.textOf(receiver)}.isEmpty()`);
  },
});
