// What a response holds. The writers of values and those of JSON Schema both ask here, so that they agree.
import { alwaysDemands, mayBeLeftOut } from '../model/classes/absence';
import { takesNoValue } from '../model/classes/implied-uses';
import { ofType } from '../model/declarations';
import { findField } from '../model/resolve/references';
import type { ClassShape, Field, Shape, Structure } from '../model/shapes';
import { kindsAfter } from '../model/shapes/kinds';
import type { Kind } from '../model/values/kinds';

export type StructureOf<Type> = Extract<Structure, { type: Type }>;

/** The kinds that become a single JSON value. */
export const SINGLE_KINDS: readonly Kind[] = ['string', 'number', 'boolean', 'date', 'bigint'];

/** The fields of a class that are sent. A repeat of a `WriteOnly` field would give it away, and so stays behind too. */
export function sentFields({ declared, fields }: ClassShape): Field[] {
  const secrets = [...declared, ...fields].filter(({ shape }) => shape.settings.writeOnly);
  return declared.filter(
    (field) =>
      !secrets.some((secret) => secret === field || repeats(field, secret) || repeats(secret, field)) &&
      !alwaysDemands(field.shape.declarations, 'excluded'),
  );
}

/** Whether a rule of `field` wants `other` to have the same value. */
function repeats(field: Field, other: Field): boolean {
  return ofType(field.shape.declarations, 'rule')
    .flatMap(({ definition, args }) =>
      definition.facts?.equalsField ? args[0] : (definition.companions?.(field.key, ...args) ?? []),
    )
    .some((name) => name === other.name || name === other.key);
}

/** Whether a response must have this field. No default stands in for it, and `Present` asks only for a key of the input. */
export function mustBeSent({ declarations, settings, presence }: Shape): boolean {
  const mayGo = settings.partial || presence.some(({ demand }) => demand === 'excluded');
  return !mayGo && alwaysDemands(declarations, 'required');
}

/** Whether an item is only for other groups. A list ends before such an item, and a dictionary of them is empty. */
export function isWithheld({ declarations, settings }: Shape): boolean {
  return takesNoValue(declarations) || (settings.any === true && alwaysDemands(declarations, 'prohibited'));
}

/** The fewest items that a list has. */
export function leastItems({ positions, items }: StructureOf<'list'>): number {
  const isNeeded = ([, item]: [number, Shape]): boolean =>
    !isWithheld(item) && (items ? mustBeSent(item) : !mayBeLeftOut(item.declarations));
  return ([...positions].findLast(isNeeded)?.[0] ?? -1) + 1;
}

/** The kinds of single values that after-filters may have put in the place of the declared one. */
export function filteredKinds(shape: Shape): Kind[] {
  return shape.filters.after.length === 0 ? [] : kindsAfter(shape).filter((kind) => SINGLE_KINDS.includes(kind));
}

/** The property of a union's tag, and its key. */
export function tagOf({ tag, branches }: StructureOf<'union'>): Pick<Field, 'name' | 'key'> {
  const declared = [...branches.values()].map(({ declared, fields }) => findField([...declared, ...fields], tag));
  return declared.find(Boolean) ?? { name: tag, key: tag };
}
