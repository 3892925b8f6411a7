import { setting, type Declaration } from '../declarations';
import { demands } from '../classes/absence';
import type { Reading } from '../classes/inheritance';
import { isStructure, type Part } from '../classes/parts';
import { features } from '../features';

/** How classes read in a call with these groups. */
export function readingFor(groups: readonly string[]): Reading {
  return {
    isInForce: (declaration) => isInGroups(declaration, groups),
    intersect: (first, second, isAlternative) =>
      features.intersections.intersectFields(first, second, isAlternative, groups),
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

/** The declarations that hold for these groups, gathered, at every depth. */
export function inForce(declarations: Part, groups: readonly string[]): Declaration[] {
  const held = declarations.filter((one) => isInGroups(one, groups));
  if (declarations.some((one) => isStructure(one) && !held.includes(one)))
    held.push(setting({ hasLostStructure: true }));
  const hasParts = held.some((one) => isStructure(one) && one.type !== 'nested');
  return hasParts ? features.structures.partsInForce(held, groups) : held;
}

/** For each rule within a declaration, whether it is in force. */
export function ruleStates(declaration: Declaration, groups: readonly string[]): boolean[] {
  if (declaration.type === 'filter' || declaration.type === 'settings') return [];
  if (!isInGroups(declaration, groups)) return [false];
  if ('options' in declaration && declaration.options.groups?.length) return [true];
  if (!isStructure(declaration)) {
    // These only loosen a field, so on their own they must not open it to every group.
    return demands(declaration, 'optional', 'nullable') ? [] : [true];
  }
  return declaration.type === 'nested' ? [true] : features.structures.statesWithin(declaration, groups);
}
