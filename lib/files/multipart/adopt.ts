import { isRecord } from '../../model/values/kinds';
import type { Upload } from '../../model/values/upload';
import { StoredUpload } from '../storage/stored-upload';
import { toUpload, type MulterFile } from '../to-upload';
import { bodyOf, warnOfLeftover, type Received } from './received';

/**
 * Adds to a parsed body the files that multer or koa-body left under `file` or `files` of any of `holders`: Node's
 * request, and Koa's `ctx.request`. Without files the body is given back as it is; it is never changed, and nothing
 * in it is taken for a file. These files are the parser's, so only `discard()` deletes them, not the response's end.
 */
export function adoptFiles(body: unknown, ...holders: (object | undefined)[]): Received {
  const files = new Map<Upload, string>();
  for (const [key, file] of holders.flatMap(filesOn)) files.set(toUpload(file), key);
  const discard = async (): Promise<void> => {
    for (const upload of files.keys()) if (upload instanceof StoredUpload) await upload.release().catch(warnOfLeftover);
  };
  if (files.size === 0) return { body, discard };

  // Formidable can be told to keep a file input that was left empty.
  const sent = [...files].filter(([{ name, size }]) => name !== '' || size > 0);
  const parts = [...Object.entries(isRecord(body) ? body : {}), ...sent.map(([file, key]) => [key, file] as const)];
  return { body: bodyOf(parts), discard };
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
