import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { isAvailable } from '../platform/node';

/** Where a file's bytes are. */
export type Content = { readonly path: string } | { readonly buffer: Uint8Array } | { readonly blob: Blob };

/** A `Readable`, or the web's own stream where there is no Node. */
export function streamOf(content: Content): Readable {
  if ('path' in content) return createReadStream(content.path);
  if ('buffer' in content) return Readable.from([content.buffer], { objectMode: false });
  const { blob } = content;
  if (!isAvailable(Readable)) return blob.stream() as unknown as Readable;
  // jsdom's `Blob` has no stream.
  return Readable.from(typeof blob.stream === 'function' ? blob.stream() : inOneChunk(content), { objectMode: false });
}

/** A `Buffer`, or plain bytes where there is no Node. */
export async function bufferOf(content: Content): Promise<Buffer> {
  if ('path' in content) return readFile(content.path);
  if ('buffer' in content) return content.buffer as Buffer;
  const bytes = await content.blob.arrayBuffer();
  return typeof Buffer === 'function' ? Buffer.from(bytes) : (new Uint8Array(bytes) as Buffer);
}

async function* inOneChunk(content: Content): AsyncGenerator<Buffer> {
  yield await bufferOf(content);
}

/** The first `length` bytes of a stream, which is then closed. */
export async function headOf(stream: Readable, length: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((size += chunk.length) >= length) break;
  }
  return Buffer.concat(chunks, Math.min(size, length));
}
