import { mkdtemp, open, rm, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { StoredUpload } from '../storage/stored-upload';
import { warnOfLeftover } from './received';

const MEMORY_FOR_A_FILE = 256 * 1024;
const MEMORY_FOR_A_REQUEST = 4 * 1024 * 1024;

/** Holds the files of one request: small ones in memory, the others in a folder that only this user can read. */
export class Spool {
  readonly #stored: Promise<StoredUpload>[] = [];
  #folder: Promise<string> | undefined;
  #memoryLeft = MEMORY_FOR_A_REQUEST;
  #discarding: Promise<void> | undefined;

  store(name: string, chunks: AsyncIterable<Buffer>): Promise<StoredUpload> {
    const stored = this.#receive(name, chunks, String(this.#stored.length));
    this.#stored.push(stored);
    return stored;
  }

  /** Deletes all that was not moved. It waits for writes to end, so their streams must have ended or failed. */
  discard(): Promise<void> {
    return (this.#discarding ??= this.#removeAll().catch(warnOfLeftover));
  }

  async #receive(name: string, chunks: AsyncIterable<Buffer>, id: string): Promise<StoredUpload> {
    const held: Buffer[] = [];
    let size = 0;
    let disk: { path: string; handle: FileHandle } | undefined;
    try {
      for await (const chunk of chunks) {
        size += chunk.length;
        held.push(chunk);
        if (!disk && size <= MEMORY_FOR_A_FILE && (this.#memoryLeft -= chunk.length) >= 0) continue;
        disk ??= await this.#create(id);
        await disk.handle.appendFile(held.length === 1 ? chunk : Buffer.concat(held));
        held.length = 0;
      }
    } finally {
      await disk?.handle.close();
    }
    return new StoredUpload(name, size, disk ? { path: disk.path } : { buffer: Buffer.concat(held) });
  }

  async #create(id: string): Promise<{ path: string; handle: FileHandle }> {
    const path = join(await (this.#folder ??= mkdtemp(join(tmpdir(), 'dtogate-'))), id);
    return { path, handle: await open(path, 'ax') };
  }

  async #removeAll(): Promise<void> {
    const outcomes = await Promise.allSettled(this.#stored);
    await Promise.allSettled(outcomes.map((one) => one.status === 'fulfilled' && one.value.release()));
    const folder = await this.#folder?.catch(() => undefined);
    if (folder) await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
