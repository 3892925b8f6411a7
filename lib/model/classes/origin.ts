import type { Declaration, DtoClass } from '../declarations';
import { ownDeclarations } from '../declarations/metadata';
import { lineageOf } from './inheritance';

/** The class in whose source a field was last written: `target`, a parent, or a class that it is derived from. */
export function declarerOf(target: DtoClass, name: string): DtoClass {
  return findDeclarer(target, name) ?? target;
}

/** Whether `defineSchema` made this very class. */
export function isSchemaClass(target: DtoClass): boolean {
  return ownDeclarations(target).some(({ settings }) => settings.isSchema);
}

function findDeclarer(target: DtoClass, name: string): DtoClass | undefined {
  for (const link of lineageOf(target).reverse()) {
    for (const { fields, settings } of ownDeclarations(link)) {
      if (fields.has(name) && !isMadePartial(fields.get(name) ?? [])) return link;
      const other = settings.intersection?.others.map((one) => findDeclarer(one, name)).find(Boolean);
      if (other) return other;
    }
  }
  return undefined;
}

/** Whether this is all that `PartialType` adds to a field. */
function isMadePartial([first, ...rest]: readonly Declaration[]): boolean {
  return rest.length === 0 && first?.type === 'settings' && first.settings.partial === true;
}
