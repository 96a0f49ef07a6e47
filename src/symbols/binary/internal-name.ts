/** `java/util` for `java/util/Map$Entry`, and the empty string for a class of the unnamed package. */
export function packageOf(internalName: string): string {
  return internalName.slice(0, Math.max(0, internalName.lastIndexOf("/")));
}
