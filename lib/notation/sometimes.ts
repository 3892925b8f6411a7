import { alwaysDemands, demands } from '../model/classes/absence';
import { OPTIONAL } from '../model/classes/implied-uses';
import { setting, type Declaration, type PresenceUse } from '../model/declarations';
import type { TaggedDefinition } from '../model/declarations/arguments';

/** What the name `sometimes` stands for: `Optional`, but one that can be told from it. */
export const SOMETIMES: TaggedDefinition = { type: 'presence', definition: { ...OPTIONAL.definition } };

/** `sometimes|required` in one string: the field is as under `partial`, and so has no default either. */
export function withSometimesRequired(declarations: Declaration[]): Declaration[] {
  return declarations.some((one) => demands(one, 'required')) ? asPartial(declarations) : declarations;
}

/** Among all the rules of a field, in any form: with `sometimes`, none of them judges it while it is absent. */
export function withSometimes(declarations: Declaration[]): Declaration[] {
  const judges = declarations.filter(judgesAbsence);
  // A setting has no groups, so it must not loosen a rule in a call where `sometimes` is not in force.
  const isInForce = declarations
    .filter(isSometimes)
    .some((use) => groupsOf(use).length === 0 || judges.every((judge) => isWithinGroups(judge, use)));
  if (!isInForce || judges.length === 0) return declarations;
  if (alwaysDemands(judges, 'required')) return asPartial(declarations);
  return [setting({ partial: 'keepsDefault' }), ...declarations];
}

/** Whether a declaration can fail a field that is absent. */
export function judgesAbsence(declaration: Declaration): boolean {
  if (declaration.type === 'rule') return declaration.definition.implicit === true;
  if (declaration.type === 'settings') return declaration.settings.implied === true;
  return demands(declaration, 'required', 'present');
}

function asPartial(declarations: Declaration[]): Declaration[] {
  return declarations.map((one) => (isSometimes(one) ? setting({ partial: true }) : one));
}

function isSometimes(declaration: Declaration): declaration is PresenceUse {
  return declaration.type === 'presence' && declaration.definition === SOMETIMES.definition;
}

function groupsOf(declaration: Declaration): readonly string[] {
  return ('options' in declaration && declaration.options.groups) || [];
}

function isWithinGroups(inner: Declaration, outer: Declaration): boolean {
  return groupsOf(inner).length > 0 && groupsOf(inner).every((group) => groupsOf(outer).includes(group));
}
