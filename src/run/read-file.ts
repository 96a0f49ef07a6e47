import { closeSync, constants, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { causeOf, FileError } from "./file-error.js";

export const MAX_FILE_BYTES = 16 * 1024 * 1024;

export function readSourceBytes(path: string): Buffer {
  let descriptor: number | undefined;
  try {
    // Opening a named pipe would otherwise wait for a writer.
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new FileError("not a regular file");
    checkSize(stats.size);
    // One byte more than its size is asked for, so that one call can show that the file has been read to its end.
    const bytes = Buffer.allocUnsafe(stats.size + 1);
    return readSync(descriptor, bytes, 0, bytes.length, 0) === stats.size
      ? bytes.subarray(0, stats.size)
      : readFileSync(descriptor);
  } catch (error) {
    throw error instanceof FileError ? error : new FileError(`cannot read: ${causeOf(error)}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export async function readSourceStream(stream: AsyncIterable<Buffer | string>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    const bytes = Buffer.from(chunk);
    checkSize((size += bytes.length));
    chunks.push(bytes);
  }
  return Buffer.concat(chunks);
}

function checkSize(size: number): void {
  if (size > MAX_FILE_BYTES) throw new FileError(`larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MiB`);
}
