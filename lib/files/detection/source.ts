import { open } from 'node:fs/promises';
import { bufferOf, type Content } from '../content';

/** A file that is read at any position, for formats whose index may be anywhere in them. */
export interface Source {
  readonly size: number;
  /** Gives fewer bytes than `length` at the end of the file. */
  read(position: number, length: number): Promise<Uint8Array>;
}

/** Lends the content as a `Source` until `use` has finished. */
export async function withSource<Result>(content: Content, use: (source: Source) => Promise<Result>): Promise<Result> {
  if ('buffer' in content) {
    const { buffer } = content;
    return use(sourceOf(buffer.length, async (start, end) => buffer.subarray(start, end)));
  }
  if ('blob' in content) {
    const { blob } = content;
    return use(sourceOf(blob.size, (start, end) => bufferOf({ blob: blob.slice(start, end) })));
  }
  const handle = await open(content.path);
  try {
    return await use(
      sourceOf((await handle.stat()).size, async (start, end) => {
        const { buffer, bytesRead } = await handle.read(new Uint8Array(end - start), 0, end - start, start);
        return buffer.subarray(0, bytesRead);
      }),
    );
  } finally {
    await handle.close();
  }
}

/** The first `length` bytes, or all if there are fewer. */
export function startOf(content: Content, length: number): Promise<Uint8Array> {
  return withSource(content, (source) => source.read(0, length));
}

/** Positions and lengths come from the file itself, so they are kept within it. */
function sourceOf(size: number, slice: (start: number, end: number) => Promise<Uint8Array>): Source {
  const within = (position: number): number => Math.max(0, Math.min(size, position));
  return { size, read: (position, length) => slice(within(position), within(position + Math.max(0, length))) };
}
