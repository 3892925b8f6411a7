import { partsOf } from '../classes/parts';
import { noteTag } from '../comparison/contents';
import { settingsOf, type DtoClass, type StructureDeclaration } from '../declarations';
import { refuse } from '../errors/definition-error';
import type { ClassShape, Structure } from '../shapes';

/** Refuses the settings that an item, a position or a branch cannot have. */
export function checkParts(structures: readonly StructureDeclaration[], where: string): void {
  const within = structures.flatMap((one) => [...partsOf(one).values()].map(settingsOf));
  if (within.some(({ readOnly, writeOnly }) => readOnly || writeOnly))
    refuse(where, 'ReadOnly and WriteOnly go on the field, and not on its items or alternatives');
}

export function buildUnion(
  { tag, branches: declared, options }: Extract<StructureDeclaration, { type: 'union' }>,
  buildClass: (getTarget: () => DtoClass) => ClassShape,
): Structure {
  const branches = new Map([...declared].map(([value, target]) => [value, buildClass(target)]));
  for (const { target } of branches.values()) noteTag(target, tag);
  return { type: 'union', tag, branches, options };
}
