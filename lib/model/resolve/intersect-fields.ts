import { NULLABLE, OPTIONAL } from '../classes/implied-uses';
import { AS_WRITTEN } from '../classes/inheritance';
import { intersectValues } from '../classes/intersect-values';
import type { Part } from '../classes/parts';
import { setting } from '../declarations';
import { inForce, isOutOfGroups } from './groups';
import { tryInferKind } from './kind';

/** The declarations of a field that two classes of an intersection have, in a call with these groups. */
export function intersectFields(first: Part, second: Part, isAlternative: boolean, groups: readonly string[]): Part {
  if (isOutOfGroups([...first, ...second], groups)) return AS_WRITTEN.intersect(first, second, isAlternative);
  const sideOf = (field: Part): Part => inForce(isOutOfGroups(field, groups) ? asUnknownKey(field) : field, groups);
  return intersectValues(sideOf(first), sideOf(second), tryInferKind, isAlternative);
}

/** A class asks nothing of a field of another group, so in an intersection the other class decides what it takes. */
function asUnknownKey(field: Part): Part {
  const others = field.filter(({ type }) => type === 'filter' || type === 'settings');
  return [...others, OPTIONAL, NULLABLE, setting({ any: true, implied: false })];
}
