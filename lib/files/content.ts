import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Readable } from 'node:stream';

/** What is read of a web `Blob`, of any realm. */
export interface WebBlob {
  readonly size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
  stream(): unknown;
}

/** Where a file's bytes are. */
export type Content = { readonly path: string } | { readonly buffer: Buffer } | { readonly blob: WebBlob };

export function streamOf(content: Content): Readable {
  if ('path' in content) return createReadStream(content.path);
  const chunks = 'buffer' in content ? [content.buffer] : (content.blob.stream() as AsyncIterable<Uint8Array>);
  return Readable.from(chunks, { objectMode: false });
}

export async function bufferOf(content: Content): Promise<Buffer> {
  if ('path' in content) return readFile(content.path);
  return 'buffer' in content ? content.buffer : Buffer.from(await content.blob.arrayBuffer());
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
