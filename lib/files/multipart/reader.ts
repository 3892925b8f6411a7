import type { IncomingMessage } from 'node:http';
import { finished, PassThrough, type Readable, type Writable } from 'node:stream';
import { asUtf8 } from '../to-upload';
import { Denial, type Admission, type Admitted } from './admission';
import { containerFor, isJsonFile, readJsonFile, readJsonText, withJsonValues } from './json-parts';
import { MALFORMED } from './limits';
import { keyOf, openParser, unescapeName, type Multer } from './parser';
import { bodyOf, IgnoredFile } from './received';
import type { Spool } from './spool';
import type { Target } from './targets';

/** What the parser knows of a part from its headers. */
interface PartInfo {
  readonly filename?: string;
  readonly mimeType?: string;
  readonly valueTruncated?: boolean;
}

/** Reads one multipart body, and stops at the first denial or failure. */
export class BodyReader {
  readonly #request: IncomingMessage;
  readonly #admission: Admission;
  readonly #spool: Spool;
  readonly #parts: [key: string, value: unknown][] = [];
  /** The file parts that are not yet read to their end, each with the promise of that. */
  readonly #arriving = new Map<Readable, Promise<void>>();
  /** Between the request and the parser, so that reading can stop while the request stays whole. */
  readonly #feed = new PassThrough();
  #isStopped = false;
  #reject: (reason: unknown) => void = () => undefined;
  #bytes = 0;
  #fileBytes = 0;

  constructor(request: IncomingMessage, admission: Admission, spool: Spool) {
    this.#request = request;
    this.#admission = admission;
    this.#spool = spool;
  }

  /** Rejects with a `Denial` for the client's faults, and with any other error for the server's. */
  async read(multer: Multer): Promise<Record<string, unknown>> {
    const parser = openParser(multer, this.#request.headers, this.#admission.limits.text.max);
    await new Promise((resolve, reject) => {
      this.#reject = reject;
      if (!parser) return this.#malformed();
      finished(this.#request, (error) => error && this.#malformed());
      parser.on('close', () => void Promise.all(this.#arriving.values()).then(resolve));
      this.#start(parser);
    });
    this.#admission.admitText(this.#bytes - this.#fileBytes);
    return bodyOf(withJsonValues(this.#admission.root, this.#parts));
  }

  #start(parser: Writable): void {
    parser.on('field', (name: string | undefined, text: string | undefined, info: PartInfo) =>
      this.#guard(() => {
        if (name === undefined || text === undefined) return this.#malformed();
        this.#admission.admitField();
        if (info.valueTruncated) this.#admission.admitText(Infinity);
        const key = keyOf(name);
        this.#parts.push([key, readJsonText(this.#admission.root, key, text, info.mimeType)]);
      }),
    );
    parser.on('file', (name: string | undefined, stream: Readable, info: PartInfo) => {
      stream.on('error', () => this.#malformed());
      if (name === undefined) this.#malformed();
      if (name === undefined || this.#isStopped) return void stream.resume();
      const reading = this.#takePart(keyOf(name), stream, info).then(
        () => void this.#arriving.delete(stream),
        this.#stop,
      );
      this.#arriving.set(stream, reading);
    });
    parser.on('error', () => this.#malformed());
    this.#feed.pipe(parser);
    this.#feed.on('data', (chunk: Buffer) => this.#guard(() => this.#countText(chunk.length, parser)));
    this.#request.pipe(this.#feed);
  }

  /** Text is all that is not a file's content: also headers, JSON parts, and whatever the parser skips. */
  #countText(bytes: number, parser: Writable): void {
    this.#bytes += bytes;
    let waiting = parser.writableLength;
    for (const stream of this.#arriving.keys()) waiting += stream.readableLength;
    this.#admission.admitText(this.#bytes - this.#fileBytes - waiting);
  }

  async #takePart(key: string, stream: Readable, { filename, mimeType }: PartInfo): Promise<void> {
    // A file input that was left empty has no name and no bytes, and is no part at all.
    if (!filename) return void stream.once('data', () => this.#parts.push([key, new IgnoredFile()]));
    const name = unescapeName(asUtf8(filename));
    const part: [string, unknown] = [key, new IgnoredFile()];
    this.#parts.push(part);
    const chunks = this.#chunksOf(stream);
    const container = containerFor(this.#admission.root, key);
    let head: Buffer | undefined;
    if (container) {
      head = (await chunks.next()).value ?? Buffer.alloc(0);
      if (isJsonFile(mimeType, name, head)) return void (part[1] = await this.#takeJson(head, chunks, container));
    }
    const admitted = this.#admission.admitFile(key);
    const bounded = this.#bounded(chunks, admitted, head?.length ?? 0);
    if (admitted.isWanted) part[1] = await this.#spool.store(name, bounded);
    else while (!(await bounded.next()).done);
  }

  async #takeJson(head: Buffer, rest: AsyncIterable<Buffer>, container: Target): Promise<unknown> {
    this.#admission.admitField();
    const chunks = [head];
    for await (const chunk of rest) chunks.push(chunk);
    return readJsonFile(Buffer.concat(chunks), container);
  }

  async *#chunksOf(stream: Readable): AsyncGenerator<Buffer, undefined> {
    try {
      // Destroying the stream here would make the parser report an error of its own, ahead of the real one.
      yield* stream.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
    } catch {
      throw new Denial(MALFORMED, this.#admission.root);
    }
  }

  async *#bounded(
    chunks: AsyncIterable<Buffer>,
    { maxBytes, tooLarge }: Admitted,
    size: number,
  ): AsyncGenerator<Buffer> {
    this.#fileBytes += size;
    for await (const chunk of chunks) {
      this.#fileBytes += chunk.length;
      if ((size += chunk.length) > maxBytes) throw tooLarge();
      yield chunk;
    }
  }

  #guard(step: () => void): void {
    try {
      if (!this.#isStopped) step();
    } catch (error) {
      this.#stop(error);
    }
  }

  #malformed(): void {
    this.#stop(new Denial(MALFORMED, this.#admission.root));
  }

  readonly #stop = (reason: unknown): void => {
    if (this.#isStopped) return;
    this.#isStopped = true;
    this.#request.unpipe(this.#feed);
    this.#feed.unpipe().destroy();
    for (const stream of this.#arriving.keys()) stream.destroy();
    this.#reject(reason);
  };
}
