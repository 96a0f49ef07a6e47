import { crc32, deflateRawSync } from "node:zlib";
import type { Files } from "../run/scratch-folder.js";

/** Little-endian numbers, each given with its width in bytes. */
function record(...fields: [width: 2 | 4 | 8, value: number][]) {
  return Buffer.concat(
    fields.map(([width, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, width);
    }),
  );
}

/** A zip file, also in forms that the jar tool writes only for gigabytes of input, or never. */
export function buildZip(files: Files, { stored = false, zip64 = false, comment = "" } = {}) {
  const narrow = (value: number) => (zip64 ? 0xffffffff : value);
  const body: Buffer[] = [];
  const entries: Buffer[] = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)];
    const packed = stored ? bytes : deflateRawSync(bytes);
    const extra = zip64 ? record([2, 1], [2, 24], [8, bytes.length], [8, packed.length], [8, offset]) : record();
    const shared = Buffer.concat([
      record([2, 45], [2, 0x800], [2, stored ? 0 : 8], [4, 0], [4, crc32(bytes)]),
      record([4, narrow(packed.length)], [4, narrow(bytes.length)], [2, name.length], [2, extra.length]),
    ]);
    const place = record([2, 0], [2, 0], [2, 0], [4, 0], [4, narrow(offset)]);
    entries.push(Buffer.concat([record([4, 0x02014b50], [2, 45]), shared, place, name, extra]));
    const local = Buffer.concat([record([4, 0x04034b50]), shared, name, extra, packed]);
    body.push(local);
    offset += local.length;
  }

  const directory = Buffer.concat(entries);
  const count = entries.length;
  const end64 = [
    record([4, 0x06064b50], [8, 44], [2, 45], [2, 45], [8, 0], [8, count], [8, count]),
    record([8, directory.length], [8, offset]),
    record([4, 0x07064b50], [4, 0], [8, offset + directory.length], [4, 1]),
  ];
  const end = [
    record([4, 0x06054b50], [4, 0], [2, count], [2, count]),
    record([4, narrow(directory.length)], [4, narrow(offset)], [2, comment.length]),
    Buffer.from(comment),
  ];
  return Buffer.concat([...body, directory, ...(zip64 ? end64 : []), ...end]);
}
