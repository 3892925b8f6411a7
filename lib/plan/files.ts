import { listDefinitions } from '../model/declarations/registry';
import { refuse } from '../model/errors/definition-error';
import { reachableFrom, type BoundFilter, type Shape } from '../model/shapes';
import { isFileList } from '../model/values/upload';

const MAX_DEPTH = 64;

/**
 * The filter that a value needs before its rules see a file, so that they and the result have an `Upload` of a known
 * type. `AnyOf` cannot wait while it chooses, so it prepares all the files within it first.
 */
export function filePreparationFor(shape: Shape): BoundFilter | undefined {
  if (shape.structure?.type === 'list' && shape.structure.items?.kind === 'file')
    return stepOf(shape, listFiles, false);
  const isDeep = shape.structure?.type === 'anyOf' && reachableFrom(shape).some(({ kind }) => kind === 'file');
  if (shape.kind !== 'file' && !isDeep) return undefined;
  const prepare =
    [...listDefinitions('rule'), ...listDefinitions('filter')]
      .map((one) => (one.type === 'presence' ? undefined : one.definition.facts?.prepareFiles))
      .find(Boolean) ??
    refuse(shape.where, 'this bundle holds no rule for files, and so cannot read one; add IsFile()');
  return stepOf(shape, (value) => prepare(isDeep ? MAX_DEPTH : 0, value), true);
}

/** The files of a browser's file input, as a list. One that was left empty is absent. */
function listFiles(value: unknown): unknown {
  if (!isFileList(value)) return value;
  return value.length > 0 ? Array.from(value) : undefined;
}

function stepOf(shape: Shape, filter: (value: unknown) => unknown, isAsync: boolean): BoundFilter {
  const definition = { name: 'file', async: isAsync, filter: () => filter };
  return {
    use: { type: 'filter', definition, args: [], settings: {}, options: {}, spelled: false },
    filter,
    needsContext: false,
    isAsync,
    where: `${shape.where}: detecting a file's type`,
  };
}
