import { refuse } from '../model/errors/definition-error';
import { features, isProvided } from '../model/features';
import { reachableFrom, type BoundFilter, type Shape } from '../model/shapes';

/** The filter that prepares a value's files. Its type alone can make a value a file, even in a bundle with no rule for one. */
export function planFiles(shape: Shape): BoundFilter | undefined {
  if (isProvided('files')) return features.files.filePreparationFor(shape);
  return takesFile(shape) ? refuseFiles(shape) : undefined;
}

/** Whether a value is a file, or an `AnyOf` with one within it. */
export function takesFile(shape: Shape): boolean {
  const candidates = shape.structure?.type === 'anyOf' ? reachableFrom(shape) : [shape];
  return candidates.some(({ kind }) => kind === 'file');
}

export function refuseFiles({ where }: Shape): never {
  return refuse(where, 'this bundle holds no rule for files, and so cannot read one; add IsFile()');
}
