// What a response holds. The writers of values and those of JSON Schema both ask here, so that they agree.
import { alwaysDemands, mayBeLeftOut } from '../model/classes/absence';
import { takesNoValue } from '../model/classes/implied-uses';
import { declarationsOf } from '../model/classes/inheritance';
import { isStructure } from '../model/classes/parts';
import { ofType } from '../model/declarations';
import { findField } from '../model/resolve/references';
import type { ClassShape, Field, Shape, Structure } from '../model/shapes';
import { kindsAfter } from '../model/shapes/kinds';
import type { Kind } from '../model/values/kinds';

export type StructureOf<Type> = Extract<Structure, { type: Type }>;

/** The kinds that become a single JSON value. */
export const SINGLE_KINDS: readonly Kind[] = ['string', 'number', 'boolean', 'date', 'bigint'];

/** The fields of a class that are sent. */
export function sentFields(holder: ClassShape): Field[] {
  const secrets = secretsOf(holder);
  return holder.declared.filter(
    (field) =>
      !secrets.has(field) && !isLeftUndescribed(field.shape) && !alwaysDemands(field.shape.declarations, 'excluded'),
  );
}

/** The `WriteOnly` fields, and those that would give one away because a rule of any group wants the same value there. */
function secretsOf({ target, declared, fields }: ClassShape): Set<Field> {
  const all = [...declared, ...fields];
  const secrets = new Set(all.filter(({ shape }) => shape.settings.writeOnly));
  if (secrets.size === 0) return secrets;
  const written = declarationsOf(target).fields;
  const repeats = (field: Field, other: Field): boolean =>
    ofType(written.get(field.name) ?? [], 'rule')
      .flatMap(({ definition, args }) =>
        definition.facts?.equalsField ? args[0] : (definition.companions?.(field.key, ...args) ?? []),
      )
      .some((name) => name === other.name || name === other.key);
  for (const secret of secrets)
    for (const field of all) if (repeats(field, secret) || repeats(secret, field)) secrets.add(field);
  return secrets;
}

/**
 * Whether only other groups say what a value holds, as with `IsObject()` beside `Nested(() => User, { groups })`.
 * It would otherwise be free-form, and everyone would get more of it than those groups do.
 */
export function isLeftUndescribed({ declarations, settings, kind, structure }: Shape): boolean {
  if (!settings.hasLostStructure || declarations.some(isStructure)) return false;
  return kind === 'object' ? !structure : settings.any === true && (kind === undefined || kind === 'array');
}

/** Whether a response must have this field. No default stands in for it, and `Present` asks only for a key of the input. */
export function mustBeSent({ declarations, settings, presence }: Shape): boolean {
  const mayGo = settings.partial || presence.some(({ demand }) => demand === 'excluded');
  return !mayGo && alwaysDemands(declarations, 'required');
}

/** Whether an item is only for other groups. A list ends before such an item, and a dictionary of them is empty. */
export function isWithheld(item: Shape): boolean {
  const { declarations, settings } = item;
  const isClosed = settings.any === true && alwaysDemands(declarations, 'prohibited');
  return takesNoValue(declarations) || isClosed || isLeftUndescribed(item);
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
