import { setting, settingsOf, type Declaration } from '../declarations';
import { demands } from '../classes/absence';
import { COMPLETE, gather } from '../classes/gather';
import { NO_VALUE, NULLABLE, OPTIONAL, PROHIBITED } from '../classes/implied-uses';
import { AS_WRITTEN, type Reading } from '../classes/inheritance';
import { intersectValues } from '../classes/intersect-values';
import { isStructure, mapParts, partsOf, type Part } from '../classes/parts';
import { tryInferKind } from './kind';

/** How classes read in a call with these groups. */
export function readingFor(groups: readonly string[]): Reading {
  const sideOf = (field: Part): Part => inForce(isOutOfGroups(field, groups) ? asUnknownKey(field) : field, groups);
  return {
    isInForce: (declaration) => isInGroups(declaration, groups),
    intersect: (first, second, isAlternative) =>
      isOutOfGroups([...first, ...second], groups)
        ? AS_WRITTEN.intersect(first, second, isAlternative)
        : intersectValues(sideOf(first), sideOf(second), tryInferKind, isAlternative),
  };
}

export function isInGroups(declaration: Declaration, groups: readonly string[]): boolean {
  const own = 'options' in declaration ? declaration.options.groups : undefined;
  return own === undefined || own.length === 0 || own.some((group) => groups.includes(group));
}

/** Whether a value has rules, and all of them are in groups that the call does not name. */
export function isOutOfGroups(declarations: Part, groups: readonly string[]): boolean {
  const states = declarations.flatMap((declaration) => ruleStates(declaration, groups));
  return states.length > 0 && !states.includes(true);
}

/**
 * The declarations that hold for these groups, gathered, at every depth. A branch whose rules are all in other groups
 * is left out, and such an item takes no value: with its rules merely gone, it would take any scalar.
 */
export function inForce(declarations: Part, groups: readonly string[]): Declaration[] {
  return gather(declarations.filter((one) => isInGroups(one, groups))).map((one) => {
    if (!isStructure(one)) return one;
    return mapParts(one, (part) => {
      if (!isOutOfGroups(part, groups)) return inForce(part, groups);
      if (one.type === 'anyOf') return undefined;
      return one.type === 'positions' ? closedPosition(part) : [NO_VALUE];
    });
  });
}

/** A class asks nothing of a field of another group, so in an intersection the other class decides what it takes. */
function asUnknownKey(field: Part): Part {
  const others = field.filter(({ type }) => type === 'filter' || type === 'settings');
  return [...others, OPTIONAL, NULLABLE, setting({ any: true, implied: false })];
}

/** As a field of another group, it cannot be filled from the input, but keeps its default. */
function closedPosition(position: Part): Part {
  const { default: fallback, label } = settingsOf(position);
  return fallback
    ? [PROHIBITED, setting({ any: true, default: fallback, label }), COMPLETE]
    : [OPTIONAL, NO_VALUE, setting({ label }), COMPLETE];
}

/** For each rule within a declaration, whether it is in force. */
function ruleStates(declaration: Declaration, groups: readonly string[]): boolean[] {
  if (declaration.type === 'filter' || declaration.type === 'settings') return [];
  if (!isInGroups(declaration, groups)) return [false];
  if ('options' in declaration && declaration.options.groups?.length) return [true];
  if (!isStructure(declaration)) {
    // These only loosen a field, so on their own they must not open it to every group.
    return demands(declaration, 'optional', 'nullable') ? [] : [true];
  }
  const parts = [...partsOf(declaration).values()];
  if ('items' in declaration) return parts.flat().flatMap((item) => ruleStates(item, groups));
  // A position or a branch with no rules, such as `Any()`, is there for every group.
  return [parts.length === 0 || parts.some((part) => !isOutOfGroups(part, groups))];
}
