import { ByteCursor } from "./byte-cursor.js";
import type { ConstantPool } from "./constant-pool.js";

/** Gives a cursor at the contents of the attribute with this name, if there is one. */
export type Attributes = (name: string) => ByteCursor | undefined;

/** Reads an attribute table (JVMS 4.7), leaving the cursor behind it. */
export function readAttributes(cursor: ByteCursor, pool: ConstantPool): Attributes {
  const offsets = new Map<string, number>();
  for (let count = cursor.u2(); count > 0; count--) {
    const name = pool.text(cursor.u2());
    const length = cursor.u4();
    offsets.set(name, cursor.offset);
    cursor.skip(length);
  }
  return (name) => {
    const offset = offsets.get(name);
    return offset === undefined ? undefined : new ByteCursor(cursor.bytes, offset);
  };
}

export function skipAttributes(cursor: ByteCursor): void {
  for (let count = cursor.u2(); count > 0; count--) {
    cursor.skip(2);
    cursor.skip(cursor.u4());
  }
}
