import { COMPLETE, gather } from '../classes/gather';
import { NO_VALUE, OPTIONAL, PROHIBITED } from '../classes/implied-uses';
import { isStructure, mapParts, partsOf, type Part } from '../classes/parts';
import { setting, settingsOf, type Declaration, type StructureDeclaration } from '../declarations';
import { inForce, isOutOfGroups, ruleStates } from './groups';

/**
 * Gathers a value's structures, and applies the groups within them. A branch whose rules are all in other groups
 * is left out, and such an item takes no value: with its rules merely gone, it would take any scalar.
 */
export function partsInForce(declarations: Part, groups: readonly string[]): Declaration[] {
  return gather(declarations).map((one) => {
    if (!isStructure(one)) return one;
    return mapParts(one, (part) => {
      if (!isOutOfGroups(part, groups)) return inForce(part, groups);
      if (one.type === 'anyOf') return undefined;
      return one.type === 'positions' ? closedPosition(part) : [NO_VALUE];
    });
  });
}

/** For the rules within a structure, whether they are in force. */
export function statesWithin(structure: StructureDeclaration, groups: readonly string[]): boolean[] {
  const parts = [...partsOf(structure).values()];
  if ('items' in structure) return parts.flat().flatMap((item) => ruleStates(item, groups));
  // A position or a branch with no rules, such as `Any()`, is there for every group.
  return [parts.length === 0 || parts.some((part) => !isOutOfGroups(part, groups))];
}

/** As a field of another group, it cannot be filled from the input, but keeps its default. */
function closedPosition(position: Part): Part {
  const { default: fallback, label } = settingsOf(position);
  return fallback
    ? [PROHIBITED, setting({ any: true, default: fallback, label }), COMPLETE]
    : [OPTIONAL, NO_VALUE, setting({ label }), COMPLETE];
}
