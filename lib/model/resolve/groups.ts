import type { Declaration } from '../declarations';

export function isInGroups(declaration: Declaration, groups: readonly string[]): boolean {
  const own = 'options' in declaration ? declaration.options.groups : undefined;
  return own === undefined || own.length === 0 || own.some((group) => groups.includes(group));
}

/** Whether a field has rules, and all of them are in groups that the call does not name. */
export function isOutOfGroups(declarations: readonly Declaration[], groups: readonly string[]): boolean {
  const states = declarations.flatMap((declaration) => ruleStates(declaration, groups));
  return states.length > 0 && !states.includes(true);
}

/** For each rule within a declaration, whether it is in force. */
function ruleStates(declaration: Declaration, groups: readonly string[]): boolean[] {
  if (declaration.type === 'filter' || declaration.type === 'settings') return [];
  if (!isInGroups(declaration, groups)) return [false];
  if ('options' in declaration && declaration.options.groups?.length) return [true];
  // These only loosen a field, so on their own they must not open it to every group.
  if (declaration.type === 'presence' && ['optional', 'nullable'].includes(declaration.definition.demand)) return [];
  if ('items' in declaration) return declaration.items.flatMap((item) => ruleStates(item, groups));
  return [true];
}
