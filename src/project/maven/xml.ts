export interface XmlElement {
  readonly name: string;
  readonly children: XmlElement[];
  text: string;
}

const TOKEN =
  /<!--[^]*?-->|<!\[CDATA\[([^]*?)\]\]>|<[?!][^>]*>|<(\/?)([^\s<>/]+)(?:"[^"]*"|'[^']*'|[^"'<>])*>|([^<]+)/g;
const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/**
 * The elements and text of a document, which is all that a pom has to say. It is read on every run, where loading a
 * full XML parser would take longer than the reading. Finding fault with a malformed pom is left to Maven.
 */
export function parseXml(text: string): XmlElement | undefined {
  const document: XmlElement = { name: "", children: [], text: "" };
  const open: XmlElement[] = [];
  for (const [token, literal, slash, name, characters] of text.matchAll(TOKEN)) {
    const parent = open.at(-1) ?? document;
    if (slash) {
      open.pop();
    } else if (name === undefined) {
      parent.text += literal ?? characters?.replace(/&(\w+);/g, (all, entity: string) => ENTITIES[entity] ?? all) ?? "";
    } else {
      const element = { name, children: [], text: "" };
      parent.children.push(element);
      if (!token.endsWith("/>")) open.push(element);
    }
  }
  return document.children[0];
}

/** The elements at a path such as `build/plugins/plugin`. */
export function elementsAt(element: XmlElement, path: string): XmlElement[] {
  return path
    .split("/")
    .reduce(
      (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
      [element],
    );
}

export function textAt(element: XmlElement, path: string): string | undefined {
  return elementsAt(element, path)[0]?.text.trim();
}
