import { packageOf } from "../../src/symbols/binary/internal-name.js";
import { Flag } from "../../src/symbols/class-file.js";

export function isVisible({ flags }) {
  return (flags & (Flag.public | Flag.protected)) !== 0;
}

/** The classes of a release that code outside the JDK can name, and all that their declarations lead to. */
export function selectApi({ classes, exported }, images) {
  const findCompiled = (name) => images.map((image) => image(name)).find(Boolean);
  const find = (name) => classes.get(name) ?? findCompiled(name);
  const isNameable = (type) => isVisible(type) && (!type.memberOf || isNameable(find(type.memberOf.outer)));

  function inheritsMemberClass(type, simpleName) {
    return supertypesOf(type)
      .map(find)
      .some((parent) => {
        const member = parent?.memberClasses.get(simpleName);
        return member ? isVisible(find(member) ?? { flags: 0 }) : parent && inheritsMemberClass(parent, simpleName);
      });
  }

  const names = new Set();
  for (const type of classes.values()) {
    if (exported.has(packageOf(type.name)) && isNameable(type)) names.add(type.name);
  }
  const selected = new Map();
  for (const name of names) {
    const type = find(name);
    if (!type) continue;
    selected.set(name, type);
    if (type.memberOf) names.add(type.memberOf.outer);
    for (const { signature } of [type, ...type.fields.filter(isVisible), ...type.methods.filter(isVisible)]) {
      for (const mentioned of classesIn(signature)) names.add(mentioned.name);
    }
    // The package-private LinkedHashMap.Entry keeps subclasses from inheriting Map.Entry (JLS 8.5).
    for (const [simpleName, member] of findCompiled(name)?.memberClasses ?? []) {
      if (!isVisible(find(member)) && inheritsMemberClass(type, simpleName)) names.add(member);
    }
  }
  return selected;
}

function supertypesOf(type) {
  return classesIn(type.signature)
    .filter(({ depth }) => depth === 0)
    .map(({ name }) => name);
}

/** The classes that a signature mentions, each with the number of angle brackets around it. */
function classesIn(signature) {
  const mentioned = [];
  const latestByDepth = [];
  let depth = 0;
  for (const [token] of signature.matchAll(/[^:;<>]+:|[LT.][^;<.]+|[<>]/g)) {
    if (token === "<") depth++;
    else if (token === ">") depth--;
    else if (!token.endsWith(":") && !token.startsWith("T")) {
      latestByDepth[depth] = token.startsWith(".") ? `${latestByDepth[depth]}$${token.slice(1)}` : token.slice(1);
      mentioned.push({ name: latestByDepth[depth], depth });
    }
  }
  return mentioned;
}
