import { isRecord } from '../model/values/kinds';
import { isFileList, isUpload, type Upload } from '../model/values/upload';
import { isWebFile, toUpload } from './to-upload';

/** The value with an `Upload` of a known type for each file in it, down to `depth` levels. */
export async function prepareFiles(depth: number, value: unknown): Promise<unknown> {
  const found: Upload[] = [];
  const prepared = withUploads(value, depth, found, new Map());
  for (const upload of found) await upload.detect();
  return prepared;
}

/** The value with an `Upload` for each web `File`. Only what holds such a file is copied. */
function withUploads(value: unknown, depth: number, found: Upload[], seen: Map<unknown, unknown>): unknown {
  // Several files stay a list, which a field for one file refuses.
  if (isFileList(value)) return withUploads(value.length > 1 ? Array.from(value) : value[0], depth, found, seen);
  if (isUpload(value) || isWebFile(value)) {
    // `FormData` gives this for a file input that was left empty.
    if (!isUpload(value) && !value.name && value.size === 0) return undefined;
    found.push(toUpload(value));
    return found.at(-1);
  }
  if (depth === 0 || !(Array.isArray(value) || isRecord(value))) return value;
  if (seen.has(value)) return seen.get(value);
  seen.set(value, value);
  let copy: object | undefined;
  for (const [key, inner] of Object.entries(value)) {
    const prepared = withUploads(inner, depth - 1, found, seen);
    if (Object.is(prepared, inner)) continue;
    copy ??= Array.isArray(value) ? value.slice() : copyOf(value);
    Object.defineProperty(copy, key, { value: prepared });
  }
  seen.set(value, copy ?? value);
  return copy ?? value;
}

function copyOf(record: object): object {
  return Object.setPrototypeOf({ ...record }, Object.getPrototypeOf(record));
}
