import { existsSync } from 'node:fs';
import type { Call } from '../../model/definitions/call';
import type { Shape } from '../../model/shapes';
import { isRecord } from '../../model/values/kinds';
import { isUpload, type Upload } from '../../model/values/upload';
import { headOf } from '../content';
import { StoredUpload } from '../storage/stored-upload';
import { toUpload, type MulterFile } from '../to-upload';
import { Admission, Denial } from './admission';
import { containerFor, isJsonFile, readJsonFile, withJsonValues } from './json-parts';
import { takesFiles } from './limits';
import { bodyOf, warnOfLeftover, type Denied, type Received } from './received';
import type { Target } from './targets';

/**
 * Adds to a parsed body the files that multer or koa-body left under `file` or `files` of any of `holders`: Node's
 * request, and Koa's `ctx.request`. Without files the body is given back as it is; it is never changed, and nothing
 * in it is taken for a file. These files are the parser's, so only `discard()` deletes them, not the response's end.
 */
export function adoptFiles(body: unknown, ...holders: (object | undefined)[]): Received {
  return adopt(body, holders.flatMap(filesOn));
}

function adopt(body: unknown, parsed: readonly [key: string, file: MulterFile][]): Received {
  const files = new Map<Upload, string>();
  for (const [key, file] of parsed) files.set(toUpload(file), key);
  const discard = async (): Promise<void> => {
    for (const upload of files.keys()) if (upload instanceof StoredUpload) await upload.release().catch(warnOfLeftover);
  };
  if (files.size === 0) return { body, discard };

  // Formidable can be told to keep a file input that was left empty.
  const sent = [...files].filter(([{ name, size }]) => name !== '' || size > 0);
  const parts = [...Object.entries(isRecord(body) ? body : {}), ...sent.map(([file, key]) => [key, file] as const)];
  return { body: bodyOf(parts), discard };
}

/**
 * As `adoptFiles`, and reads the files that are JSON for an object or a list of the validator's `shape`.
 * Where that has no file field, all other files are the app's business, and are left alone.
 */
export async function adoptParts(
  body: unknown,
  shape: Shape,
  call: Call,
  ...holders: (object | undefined)[]
): Promise<Received | Denied> {
  const admission = new Admission(shape);
  const { root } = admission;
  const files = holders.flatMap(filesOn);
  const json = new Map<unknown, Target>();
  for (const [key, file] of files) {
    const container = containerFor(root, key);
    if (container && (await holdsJson(file))) json.set(toUpload(file), container);
  }
  const received = adopt(
    body,
    takesFiles(shape) ? files : files.filter(([, file]) => isHere(file) && json.has(toUpload(file))),
  );
  if (json.size === 0) return received;

  let jsonBytes = 0;
  async function read(value: unknown): Promise<unknown> {
    const container = json.get(value);
    if (!container || !isUpload(value)) return value;
    admission.admitText((jsonBytes += value.size));
    return readJsonFile(await value.buffer(), container);
  }
  try {
    const parts: [string, unknown][] = [];
    for (const [key, sent] of Object.entries(received.body as object)) {
      const values: unknown[] = Array.isArray(sent) && sent.some(isUpload) ? sent : [sent];
      for (const value of values) parts.push([key, await read(value)]);
    }
    return { ...received, body: bodyOf(withJsonValues(root, parts)) };
  } catch (error) {
    await received.discard();
    if (error instanceof Denial) return error.worded(call);
    throw error;
  }
}

async function holdsJson(file: MulterFile & { mimetype?: string }): Promise<boolean> {
  if (!isHere(file)) return false;
  const upload = toUpload(file);
  return isJsonFile(file.mimetype, upload.name, await headOf(upload.stream(), 256));
}

/** A storage engine of the app's may have sent the bytes elsewhere. */
function isHere({ buffer, path, filepath }: MulterFile & { filepath?: string }): boolean {
  return buffer !== undefined || existsSync(path ?? filepath ?? '');
}

function filesOn(holder: object | undefined): [key: string, file: MulterFile][] {
  const { file, files } = (holder ?? {}) as { file?: unknown; files?: unknown };
  const listed = [file ?? [], Array.isArray(files) ? files : []].flat() as (MulterFile & { fieldname: string })[];
  const keyed = Object.entries(isRecord(files) ? files : {}) as [string, MulterFile | MulterFile[]][];
  return [
    ...listed.map((one): [string, MulterFile] => [one.fieldname, one]),
    ...keyed.flatMap(([key, some]) => [some].flat().map((one): [string, MulterFile] => [key, one])),
  ];
}
