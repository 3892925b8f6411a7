import { listDefinitions } from '../model/declarations/registry';
import type { BoundFilter, Shape } from '../model/shapes';
import { isFileList } from '../model/values/upload';
import { refuseFiles, takesFile } from './file-values';

const MAX_DEPTH = 64;

/**
 * The filter that a value needs before its rules see a file, so that they and the result have an `Upload` of a known
 * type. `AnyOf` cannot wait while it chooses, so it prepares all the files within it first.
 */
export function filePreparationFor(shape: Shape): BoundFilter | undefined {
  if (shape.structure?.type === 'list' && shape.structure.items?.kind === 'file')
    return stepOf(shape, listFiles, false);
  if (!takesFile(shape)) return undefined;
  const depth = shape.structure?.type === 'anyOf' ? MAX_DEPTH : 0;
  const prepare =
    [...listDefinitions('rule'), ...listDefinitions('filter')]
      .map((one) => (one.type === 'presence' ? undefined : one.definition.facts?.prepareFiles))
      .find(Boolean) ?? refuseFiles(shape);
  return stepOf(shape, (value) => prepare(depth, value), true);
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
