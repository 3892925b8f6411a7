import type { FilterDefinition } from '../model/definitions';
import { isRecord } from '../model/kinds';
import { isUpload, type Upload } from '../model/upload';
import { isWebFile, toUpload } from './to-upload';

const MAX_DEPTH = 64;

/** Stands before the rules of every file field, so that they and the result have an `Upload` of a known type. */
export const PREPARE_FILES: FilterDefinition<[isDeep: boolean]> = {
  name: 'file',
  async: true,
  filter: (isDeep) => async (value) => {
    const found: Upload[] = [];
    const prepared = withUploads(value, isDeep ? MAX_DEPTH : 0, found, new Map());
    for (const upload of found) await upload.detect();
    return prepared;
  },
};

/** The value with an `Upload` for each web `File`. Only what holds such a file is copied. */
function withUploads(value: unknown, depth: number, found: Upload[], seen: Map<unknown, unknown>): unknown {
  if (isUpload(value) || isWebFile(value)) {
    // `FormData` gives this for a file input that was left empty.
    if (!isUpload(value) && value.name === '' && value.size === 0) return undefined;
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
