import { isUtf8 } from 'node:buffer';
import { resolve } from 'node:path';
import { isPlainObject } from '../model/values/kinds';
import { isUpload, type Upload, type UploadBytes } from '../model/values/upload';
import { StoredUpload } from './storage/stored-upload';

/** A file from multer's memory or disk storage. */
export interface MulterFile {
  originalname: string;
  size: number;
  buffer?: UploadBytes;
  path?: string;
}

/** A file from formidable, which koa-body uses. */
export interface FormidableFile {
  originalFilename: string | null;
  size: number;
  filepath: string;
}

/** What is read of a web `Blob`, of any realm. */
export interface WebBlob {
  readonly size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
  stream(): unknown;
}

/** A web `File`, as `FormData` holds it. */
export interface WebFile extends WebBlob {
  readonly name: string;
}

/** One file has one `Upload`, so that a move is known to all who hold it. */
const uploads = new WeakMap<object, Upload>();

/**
 * Wraps a file that multer or formidable parsed, or a web `File`; `undefined` stays `undefined`.
 * It trusts the path in what it is given, so never give it a part of the request's body.
 */
export function toUpload(file: MulterFile | FormidableFile | WebFile | Upload): Upload;
export function toUpload(file: MulterFile | FormidableFile | WebFile | Upload | undefined): Upload | undefined;
export function toUpload(file: MulterFile | FormidableFile | WebFile | Upload | undefined): Upload | undefined {
  if (file === undefined || isUpload(file)) return file;
  const upload = uploads.get(file) ?? wrap(file);
  uploads.set(file, upload);
  return upload;
}

/**
 * A `File` of any realm. Its tag is a symbol, which parsed input cannot carry. Bun tags a `File` as a `Blob`, and its
 * `Bun.file()` is a `Blob` with a name.
 */
export function isWebFile(value: unknown): value is WebFile {
  const tag = Object.prototype.toString.call(value);
  if (tag !== '[object Blob]') return tag === '[object File]';
  return value instanceof File || typeof (value as Partial<WebFile>).name === 'string';
}

function wrap(file: unknown): Upload {
  // Bun's `FormData` leaves a `Blob` without the name that the standard gives it.
  if (isWebFile(file)) return new StoredUpload(file.name ?? 'blob', file.size, { blob: file as File });
  const { originalname, originalFilename, size, buffer, path, filepath } = Object(file) as Record<string, unknown>;
  if (typeof originalname === 'string') {
    const name = asUtf8(originalname);
    if (Buffer.isBuffer(buffer)) return new StoredUpload(name, buffer.length, { buffer });
    if (typeof path === 'string' && typeof size === 'number')
      return new StoredUpload(name, size, { path: resolve(path) });
  }
  // Formidable's files are instances of a class, unlike their JSON.
  if (typeof filepath === 'string' && typeof size === 'number' && !isPlainObject(file)) {
    return new StoredUpload(String(originalFilename ?? ''), size, { path: resolve(filepath) });
  }
  throw new TypeError("toUpload takes one file: from multer's memory or disk storage, from formidable, or a web File");
}

/** Unless told otherwise multer reads a name as Latin-1, though browsers send UTF-8. */
export function asUtf8(name: string): string {
  const bytes = Buffer.from(name, 'latin1');
  return bytes.toString('latin1') === name && isUtf8(bytes) ? bytes.toString() : name;
}
