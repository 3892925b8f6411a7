/* eslint-disable @typescript-eslint/ban-ts-comment */

// A program has Node's types, the web's, or both. Only in TSDoc does a directive reach the declaration file.

type HasNodeTypes = typeof globalThis extends { process: { versions: { node: string } } } ? true : false;
/** @ts-ignore */
type NodeBuffer = Buffer;
/** @ts-ignore */
type NodeReadable = import('node:stream').Readable;
/** @ts-ignore */
type WebReadable = ReadableStream<Uint8Array>;

/** A `Buffer` on Node, and a `Uint8Array` elsewhere. */
export type UploadBytes = HasNodeTypes extends true ? NodeBuffer : ReturnType<Uint8Array['slice']>;
/** A `Readable` on Node, and a `ReadableStream` elsewhere. */
export type UploadStream = HasNodeTypes extends true ? NodeReadable : WebReadable;

/** Marks a real upload. Parsed input cannot carry a symbol, so it cannot forge one. */
export const UPLOAD: unique symbol = Symbol.for('dtogate.Upload');

/** How a file is put into a folder. */
export interface SaveOptions {
  /** The name to give it, in place of the client's. It is made safe as the client's would be. */
  name?: string;
  /** Replaces a file of that name. Otherwise the new file gets a free name, such as `logo-3f9c1a7e.png`. */
  overwrite?: boolean;
}

/** A file that a client sent. It comes from a multipart request, a web `File` or `toUpload`, never from JSON. */
export abstract class Upload {
  /** The client's name for it, without folders. It is the client's text: do not build a path from it. */
  abstract readonly name: string;
  /** In bytes. */
  abstract readonly size: number;
  /** The media type that validation found in its content; `application/octet-stream` if it found none. */
  abstract readonly type: string;
  /** The usual extension of `type`, without a dot; `bin` for an unknown type. */
  abstract readonly extension: string;
  /** Where it is on disk now; `undefined` while it is in memory, and once it is removed. */
  abstract readonly path: string | undefined;
  /** The paths of the copies that `CopyTo` and `copyTo` made, in order. */
  abstract readonly copies: readonly string[];

  get [UPLOAD](): true {
    return true;
  }

  /** Reads all its bytes into memory: a `Buffer` on Node, and a `Uint8Array` elsewhere. */
  abstract buffer(): Promise<UploadBytes>;
  /** A new stream of its bytes: a `Readable` on Node, and a `ReadableStream` elsewhere. */
  abstract stream(): UploadStream;
  /** Moves it into a folder, which is made if need be, and gives its new path. */
  abstract moveTo(folder: string, options?: SaveOptions): Promise<string>;
  /** Copies it into a folder, which is made if need be, and gives the copy's path. */
  abstract copyTo(folder: string, options?: SaveOptions): Promise<string>;
  /** Deletes its bytes, wherever they are now. Copies stay. */
  abstract remove(): Promise<void>;
  /** @internal Finds its `type`, once. */
  abstract detect(): Promise<void>;

  /** Shows no path of the server. */
  toJSON(): { name: string; size: number; type: string } {
    return { name: this.name, size: this.size, type: this.type };
  }
}

export function isUpload(value: unknown): value is Upload {
  return typeof value === 'object' && value !== null && UPLOAD in value;
}

/** What a browser's file input holds, and so what form libraries hand on. Parsed input cannot carry its tag. */
export function isFileList(value: unknown): value is ArrayLike<unknown> {
  return Object.prototype.toString.call(value) === '[object FileList]';
}

/** The errors that reading a multipart body reports, with their English messages. */
export const UPLOAD_MESSAGES = {
  multipart: ':attribute must be complete and well-formed multipart/form-data',
  maxFiles: ':attribute has too many files; the limit is :max',
  maxFields: ':attribute has too many text fields; the limit is :max',
  maxText: ':attribute has too much text; the limit is :max',
} as const;
