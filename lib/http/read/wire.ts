import { channel, subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { IncomingMessage } from 'node:http';
import { brotliDecompressSync, unzipSync } from 'node:zlib';
import { formFacts, MultipartScan, TextScan, type ByteFacts } from './bytes';
import { contentTypeOf } from './content-type';

/** Node announces each HTTP/1 request here, before the app sees it and before any of its body has come. */
const REQUEST_START = 'http.server.request.start';
/** Copies of this module, as a test runner makes one for each file, share these, so that a body is watched once. */
const LISTENER = Symbol.for('dtogate.wire.listener.1');
const WATCH = Symbol.for('dtogate.wire.watch.1');

/** Forms and compressed bodies are judged whole. They are kept up to this size, which is above the parsers' defaults. */
const MOST_KEPT = 2 ** 20;
const MOST_INFLATED = 2 ** 24;

interface Watch {
  /** Whether the facts were gathered as the bytes came, and so cost nothing to ask for. */
  readonly isReady: boolean;
  add(chunk: Buffer): unknown;
  facts(): ByteFacts | undefined;
}

type Watched = IncomingMessage & { [WATCH]?: Watch };

/**
 * Parsers hand on text and throw its bytes away, and they run before us. So the bytes are looked at as Node puts them
 * into the request's stream, which neither starts nor changes that stream.
 */
export function watchBodies(): void {
  const shared: object & { [LISTENER]?: typeof onRequest } = channel(REQUEST_START);
  if (shared[LISTENER]) unsubscribe(REQUEST_START, shared[LISTENER]);
  subscribe(REQUEST_START, (shared[LISTENER] = onRequest));
}

/** The watch on a request's body. There is none on HTTP/2, or if the request did not come through Node's server. */
export function watchOf(req: Watched): Watch | undefined {
  return req[WATCH];
}

function onRequest(message: unknown): void {
  const { request } = message as { request: Watched };
  const header = request.headers['content-type'];
  const watch = header === undefined ? undefined : watchFor(header, request.headers['content-encoding']);
  if (!watch) return;
  const { push } = request;
  request[WATCH] = watch;
  request.push = function (chunk: unknown, encoding) {
    if (Buffer.isBuffer(chunk)) watch.add(chunk);
    return push.call(this, chunk, encoding);
  };
}

function watchFor(header: string, encoding = 'identity'): Watch | undefined {
  const { format, type } = contentTypeOf(header);
  const coding = encoding.toLowerCase();
  if (format === 'multipart') return coding === 'identity' ? new Passing(new MultipartScan()) : undefined;
  if (format === 'other' && !/^text\/|xml$|^application\/csp-report$/.test(type)) return undefined;
  return format === 'form' || coding !== 'identity' ? new Kept(format === 'form', coding) : new Passing(new TextScan());
}

class Passing implements Watch {
  readonly isReady = true;

  constructor(private readonly scan: TextScan | MultipartScan) {}

  add(chunk: Buffer): void {
    this.scan.add(chunk);
  }

  facts(): ByteFacts {
    return this.scan;
  }
}

class Kept implements Watch {
  readonly isReady = false;
  /** One buffer, since a client chooses the size of its chunks, and each costs far more memory than a byte. */
  #kept: Buffer | undefined;
  #size = 0;

  constructor(
    private readonly isForm: boolean,
    private readonly coding: string,
  ) {}

  add(chunk: Buffer): void {
    const start = this.#size;
    this.#size += chunk.length;
    if (this.#size > MOST_KEPT) this.#kept = undefined;
    else if (this.#kept === undefined) this.#kept = chunk;
    else {
      if (this.#size > this.#kept.length) this.#kept = Buffer.concat([this.#kept], Math.min(2 * this.#size, MOST_KEPT));
      chunk.copy(this.#kept, start);
    }
  }

  facts(): ByteFacts | undefined {
    const sent = this.#kept?.subarray(0, this.#size);
    const bytes = sent && this.coding !== 'identity' ? inflate(sent, this.coding) : sent;
    return bytes && (this.isForm ? formFacts(bytes) : new TextScan().add(bytes));
  }
}

function inflate(bytes: Buffer, coding: string): Buffer | undefined {
  try {
    return (coding === 'br' ? brotliDecompressSync : unzipSync)(bytes, { maxOutputLength: MOST_INFLATED });
  } catch {
    // It is too large, or in a coding that only the app's parser knows.
    return undefined;
  }
}
