/** Reads the big-endian items of a class file in order. Reading past the end throws a RangeError. */
export class ByteCursor {
  constructor(
    readonly bytes: Buffer,
    public offset: number,
  ) {}

  u1(): number {
    return this.bytes.readUInt8(this.offset++);
  }

  u2(): number {
    return this.bytes.readUInt16BE((this.offset += 2) - 2);
  }

  u4(): number {
    return this.bytes.readUInt32BE((this.offset += 4) - 4);
  }

  skip(length: number): void {
    this.offset += length;
    if (this.offset > this.bytes.length) throw new RangeError("past the end");
  }

  /** Reads a two-byte count and then that many items. */
  list<T>(readItem: () => T): T[] {
    const items: T[] = [];
    for (let count = this.u2(); count > 0; count--) items.push(readItem());
    return items;
  }
}
