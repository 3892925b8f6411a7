import type { FilterUse } from './declarations';
import type { FilterDefinition } from './definitions';
import { reachableFrom, type Shape } from './shapes';

let preparation: FilterDefinition<[isDeep: boolean]> | undefined;

/** Sets the async filter that turns a file into an `Upload` of a known type. The model cannot import `files/`. */
export function prepareFilesWith(definition: FilterDefinition<[isDeep: boolean]>): void {
  preparation = definition;
}

/** The filter that a value needs before its rules see a file. `AnyOf` cannot wait, so it prepares all within it first. */
export function filePreparationFor(shape: Shape): FilterUse | undefined {
  const isDeep = shape.structure?.type === 'anyOf' && reachableFrom(shape).some(({ kind }) => kind === 'file');
  if (preparation === undefined || (shape.kind !== 'file' && !isDeep)) return undefined;
  const definition = preparation as FilterDefinition;
  return { type: 'filter', definition, args: [isDeep], settings: {}, options: {}, spelled: false };
}

export function isFilePreparation({ definition }: FilterUse): boolean {
  return definition === preparation;
}
