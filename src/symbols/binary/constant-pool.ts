import type { ByteCursor } from "./byte-cursor.js";

/** JVMS 4.4. Entries are decoded when they are asked for. */
export interface ConstantPool {
  text(index: number): string;
  /** The name of a class, module or package entry. */
  name(index: number): string;
  /** The value of an integer entry, or undefined for an entry of any other kind. */
  integer(index: number): number | undefined;
}

const Tag = { utf8: 1, integer: 3, long: 5, double: 6 } as const;

/** The size in bytes of each fixed-size entry, by tag. */
const ENTRY_SIZE = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

/** Leaves the cursor behind the pool. */
export function readConstantPool(cursor: ByteCursor): ConstantPool {
  const { bytes } = cursor;
  const offsets = new Uint32Array(cursor.u2());
  for (let index = 1; index < offsets.length; index++) {
    offsets[index] = cursor.offset;
    const tag = cursor.u1();
    const size = ENTRY_SIZE[tag];
    if (tag === Tag.utf8) cursor.skip(cursor.u2());
    else if (size) cursor.skip(size);
    else throw new Error(`its constant pool has the unknown tag ${tag}`);
    if (tag === Tag.long || tag === Tag.double) index++;
  }

  const texts = new Map<number, string>();

  function offsetOf(index: number): number {
    const offset = offsets[index];
    if (!offset) throw new RangeError("no such constant");
    return offset;
  }

  function text(index: number): string {
    let value = texts.get(index);
    if (value === undefined) {
      const offset = offsetOf(index);
      if (bytes[offset] !== Tag.utf8) throw new RangeError("not a text constant");
      value = decodeModifiedUtf8(bytes, offset + 3, offset + 3 + bytes.readUInt16BE(offset + 1));
      texts.set(index, value);
    }
    return value;
  }

  return {
    text,
    name: (index) => text(bytes.readUInt16BE(offsetOf(index) + 1)),
    integer: (index) => (bytes[offsetOf(index)] === Tag.integer ? bytes.readInt32BE(offsetOf(index) + 1) : undefined),
  };
}

/** JVMS 4.4.7: each UTF-16 unit is encoded on its own, so a UTF-8 decoder would reject surrogates. */
function decodeModifiedUtf8(bytes: Buffer, start: number, end: number): string {
  return bytes.toString("latin1", start, end).replace(/[\xc0-\xdf].|[\xe0-\xef]../gs, (sequence) => {
    let unit = sequence.charCodeAt(0) & (sequence.length === 2 ? 0x1f : 0x0f);
    for (let i = 1; i < sequence.length; i++) unit = (unit << 6) | (sequence.charCodeAt(i) & 0x3f);
    return String.fromCharCode(unit);
  });
}
