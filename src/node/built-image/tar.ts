// Takes the JSON documents out of a tar archive, which may be gzipped. Layers are passed over, and nothing is unpacked.
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { posix } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { LIMITS, Quota } from '../../source/limits';

const BLOCK = 512;

interface Reader {
  /** Fewer bytes only at the end. */
  readonly read: (length: number) => Promise<Buffer>;
  readonly skip: (length: number) => Promise<void>;
}

function streamReader(stream: AsyncIterable<Buffer>): Reader {
  const chunks = stream[Symbol.asyncIterator]();
  let rest: Buffer = Buffer.alloc(0);
  async function take(length: number, use?: (part: Buffer) => void): Promise<void> {
    for (let left = length; left > 0;) {
      const next = rest.length > 0 ? { value: rest, done: false as const } : await chunks.next();
      if (next.done) return;
      use?.(next.value.subarray(0, left));
      rest = next.value.subarray(left);
      left -= next.value.length;
    }
  }
  return {
    skip: take,
    async read(length) {
      const parts: Buffer[] = [];
      await take(length, (part) => parts.push(part));
      return Buffer.concat(parts);
    },
  };
}

const fieldOf = (header: Buffer, start: number, length: number): string =>
  header.toString('utf8', start, start + length).replace(/\0.*/s, '');

/** In octal, or in binary from 8 GiB on. */
const sizeOf = (header: Buffer): number =>
  header[124] === 0x80 ? header.readUIntBE(130, 6) : Number.parseInt(fieldOf(header, 124, 12), 8);

async function documentsIn({ read, skip }: Reader): Promise<Map<string, Buffer>> {
  const documents = new Map<string, Buffer>();
  const quota = new Quota(LIMITS.imageArchiveBytes, 'it holds too many manifests and configs');
  for (let header = await read(BLOCK); header.length === BLOCK && sizeOf(header) >= 0; header = await read(BLOCK)) {
    const size = sizeOf(header);
    const first = await read(Math.min(size, 1));
    const isDocument = size <= LIMITS.imageDocumentBytes && /[{[]/.test(first.toString());
    if (isDocument) {
      quota.spend(size + BLOCK);
      const prefix = fieldOf(header, 257, 6) === 'ustar' ? fieldOf(header, 345, 155) : '';
      documents.set(posix.join(prefix, fieldOf(header, 0, 100)), Buffer.concat([first, await read(size - 1)]));
    }
    await skip(Math.ceil(size / BLOCK) * BLOCK - (isDocument ? size : first.length));
  }
  return documents;
}

/** By their paths in the archive. Empty for a file that is no archive. */
export async function readDocuments(path: string): Promise<Map<string, Buffer>> {
  const file = await open(path);
  let position = 0;
  async function read(length: number): Promise<Buffer> {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
    position += bytesRead;
    return buffer.subarray(0, bytesRead);
  }
  try {
    const isGzipped = (await read(2)).toString('hex') === '1f8b';
    position = 0;
    if (!isGzipped) return await documentsIn({ read, skip: (length) => Promise.resolve(void (position += length)) });
    // An error reaches the reader through the stream.
    const unzipped = pipeline(createReadStream(path), createGunzip(), () => undefined);
    return await documentsIn(streamReader(unzipped)).finally(() => unzipped.destroy());
  } catch (error) {
    const isFromGzip = error instanceof Error && 'code' in error && String(error.code).startsWith('Z_');
    throw isFromGzip ? new Error('it is damaged or cut off') : error;
  } finally {
    await file.close();
  }
}
