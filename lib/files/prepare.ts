import { isRecord } from '../model/values/kinds';
import { reachableFrom, type BoundFilter, type Shape } from '../model/shapes';
import { isUpload, type Upload } from '../model/values/upload';
import { isWebFile, toUpload } from './to-upload';

const MAX_DEPTH = 64;

const PREPARE = { name: 'file', async: true, filter: () => prepareFiles.bind(undefined, 0) };

/**
 * The filter that a value needs before its rules see a file, so that they and the result have an `Upload` of a known
 * type. `AnyOf` cannot wait while it chooses, so it prepares all the files within it first.
 */
export function filePreparationFor(shape: Shape): BoundFilter | undefined {
  const isDeep = shape.structure?.type === 'anyOf' && reachableFrom(shape).some(({ kind }) => kind === 'file');
  if (shape.kind !== 'file' && !isDeep) return undefined;
  return {
    use: { type: 'filter', definition: PREPARE, args: [], settings: {}, options: {}, spelled: false },
    filter: (value) => prepareFiles(isDeep ? MAX_DEPTH : 0, value),
    needsContext: false,
    isAsync: true,
    where: `${shape.where}: detecting a file's type`,
  };
}

async function prepareFiles(depth: number, value: unknown): Promise<unknown> {
  const found: Upload[] = [];
  const prepared = withUploads(value, depth, found, new Map());
  for (const upload of found) await upload.detect();
  return prepared;
}

/** The value with an `Upload` for each web `File`. Only what holds such a file is copied. */
function withUploads(value: unknown, depth: number, found: Upload[], seen: Map<unknown, unknown>): unknown {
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
