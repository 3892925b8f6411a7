import type { IncomingMessage } from 'node:http';
import { finished, PassThrough, type Readable, type Writable } from 'node:stream';
import { Denial, type Admission, type Admitted } from './admission';
import { MALFORMED } from './limits';
import { bodyOf, IgnoredFile } from './received';
import type { Spool } from './spool';

interface ArrivingFile {
  readonly fieldname: string;
  readonly originalname: string;
  readonly stream: Readable;
}

/** The part of multer that is used. Its own types would need those of Express. */
export type Multer = (options: object) => {
  any(): (request: object, response: undefined, next: (error?: unknown) => void) => void;
};

/** Reads one multipart body with multer, and stops at the first denial or failure. */
export class BodyReader {
  readonly #request: IncomingMessage;
  readonly #admission: Admission;
  readonly #spool: Spool;
  readonly #parts: [key: string, value: unknown][] = [];
  readonly #arriving = new Set<Readable>();
  /** Multer is given this in place of the request, on which it would set `body`, and which it would read to its end. */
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
  read(multer: Multer): Promise<Record<string, unknown>> {
    const parse = multer({
      defParamCharset: 'utf8',
      limits: { fieldSize: this.#admission.limits.text.max },
      storage: {
        _handleFile: (_feed: unknown, file: ArrivingFile, done: (error: null, info: object) => void) =>
          this.#takeFile(file).then(() => done(null, {}), this.#stop),
        _removeFile: (_feed: unknown, _file: unknown, done: (error: null) => void) => done(null),
      },
      streamHandler: (_feed: unknown, parser: Writable) => this.#start(parser),
    }).any();

    return new Promise((resolve, reject) => {
      this.#reject = reject;
      finished(this.#request, (error) => error && this.#malformed());
      parse(Object.assign(this.#feed, { headers: this.#request.headers }), undefined, (error) => {
        // Multer skips a request that has no body at all.
        if (error || !('body' in this.#feed)) this.#malformed();
        else resolve(bodyOf(this.#parts));
      });
    });
  }

  #start(parser: Writable): void {
    // Multer would nest the keys, by other rules than text input has, and build a sparse list for `a[999999999]`.
    parser.removeAllListeners('field');
    parser.on('field', (key: string | undefined, text: string | undefined, info: { valueTruncated: boolean }) =>
      this.#guard(() => {
        if (key === undefined || text === undefined) return this.#malformed();
        this.#admission.admitField();
        if (info.valueTruncated) this.#admission.admitText(Infinity);
        this.#parts.push([unescapeKey(key), text]);
      }),
    );
    parser.on('file', (key: string | undefined, stream: Readable, { filename }: { filename?: string }) => {
      if (key === undefined) return this.#malformed();
      // Multer drops a file that has no name. That is right for an input that was left empty, but not if it has bytes.
      if (!filename) stream.once('data', () => this.#parts.push([unescapeKey(key), new IgnoredFile()]));
    });
    parser.on('error', () => this.#malformed());
    this.#feed.pipe(parser);
    this.#feed.on('data', (chunk: Buffer) => this.#guard(() => this.#countText(chunk.length, parser)));
    this.#request.pipe(this.#feed);
  }

  /** Text is all that is not a file's content: also headers, and whatever the parser skips. */
  #countText(bytes: number, parser: Writable): void {
    this.#bytes += bytes;
    let waiting = parser.writableLength;
    for (const stream of this.#arriving) waiting += stream.readableLength;
    this.#admission.admitText(this.#bytes - this.#fileBytes - waiting);
  }

  async #takeFile({ fieldname, originalname, stream }: ArrivingFile): Promise<void> {
    if (this.#isStopped) return void stream.resume();
    const admitted = this.#admission.admitFile(fieldname);
    const part: [string, unknown] = [fieldname, new IgnoredFile()];
    this.#parts.push(part);
    this.#arriving.add(stream);
    const chunks = this.#bounded(stream, admitted);
    if (admitted.isWanted) part[1] = await this.#spool.store(originalname, chunks);
    else while (!(await chunks.next()).done);
    this.#arriving.delete(stream);
  }

  async *#bounded(stream: Readable, { maxBytes, tooLarge }: Admitted): AsyncGenerator<Buffer> {
    let size = 0;
    try {
      // Destroying the stream here would make multer report an error of its own, ahead of the real one.
      for await (const chunk of stream.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
        this.#fileBytes += chunk.length;
        if ((size += chunk.length) > maxBytes) throw tooLarge();
        yield chunk;
      }
    } catch (error) {
      throw error instanceof Denial ? error : new Denial(MALFORMED, this.#admission.root);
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
    for (const stream of this.#arriving) stream.destroy();
    this.#reject(reason);
  };
}

/** Browsers escape just these three characters in a name. */
function unescapeKey(key: string): string {
  return key.replace(/%(?:0A|0D|22)/gi, decodeURIComponent);
}
