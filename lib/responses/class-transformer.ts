import type { DtoClass } from '../model/declarations';
import { warn } from '../model/errors/warning';
import { classesIn, shapesIn, type Shape } from '../model/shapes';
import { sentFields } from './contents';

/** The little that is read of class-transformer's storage. Both methods look through a class's parents too. */
interface Storage {
  findExcludeMetadata(target: DtoClass, property: string): { options?: { toClassOnly?: boolean } } | undefined;
  findExposeMetadata(target: DtoClass, property: string): { options?: { groups?: string[] } } | undefined;
}

/** Warns of each sent field that class-transformer's decorators would hide. An app that moves to `@Returns` has those. */
export function warnOfHiddenFields(response: Shape): void {
  const storage = loadStorage();
  if (!storage) return;
  const reached = new Set([response]);
  for (const { structure } of reached) {
    for (const inner of shapesIn(structure)) reached.add(inner);
    for (const holder of classesIn(structure)) {
      for (const { name, shape } of sentFields(holder)) {
        reached.add(shape);
        const problem = problemOf(storage, holder.target, name);
        if (problem) warn(shape.where, problem);
      }
    }
  }
}

function problemOf(storage: Storage, target: DtoClass, name: string): string | undefined {
  const excluded = storage.findExcludeMetadata(target, name);
  if (excluded && !excluded.options?.toClassOnly)
    return `@Returns does not read class-transformer's @Exclude, so the field is sent; write @WriteOnly() ${name}`;
  if (!storage.findExposeMetadata(target, name)?.options?.groups?.length) return undefined;
  return (
    "@Returns does not read the groups of class-transformer's @Expose, so the field is sent; " +
    'give those groups to its rules, and remove @Expose'
  );
}

function loadStorage(): Storage | undefined {
  try {
    return (require('class-transformer/cjs/storage') as { defaultMetadataStorage: Storage }).defaultMetadataStorage;
  } catch {
    // It is not installed, so no class has its decorators.
    return undefined;
  }
}
