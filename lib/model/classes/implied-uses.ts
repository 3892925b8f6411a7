import type { Declaration, PresenceUse, RuleUse, StructureDeclaration } from '../declarations';
import type { PresenceDefinition, RuleDefinition } from '../definitions';
import { WALK_MESSAGES } from '../definitions/core-rules';

/** A use of a rule that follows from other declarations, and that nobody wrote. */
export function impliedRule(definition: RuleDefinition<[]>): RuleUse {
  return {
    type: 'rule',
    definition: definition as RuleDefinition,
    args: [],
    settings: {},
    options: {},
    spelled: false,
  };
}

function impliedPresence(definition: PresenceDefinition): PresenceUse {
  return { type: 'presence', definition, args: [], settings: {}, options: {}, spelled: false };
}

export const OPTIONAL = impliedPresence({ name: 'optional', demand: 'optional' });
export const NULLABLE = impliedPresence({ name: 'nullable', demand: 'nullable' });
export const REQUIRED = impliedPresence({ name: 'required', demand: 'required', message: WALK_MESSAGES.required });
export const PROHIBITED = impliedPresence({
  name: 'prohibited',
  demand: 'prohibited',
  message: ':attribute must be left out',
});

/** A choice among no forms, which no value passes. */
export const NO_VALUE: StructureDeclaration = { type: 'anyOf', branches: [], options: {} };

export function takesNoValue(declarations: readonly Declaration[]): boolean {
  return declarations.some((one) => one.type === 'anyOf' && one.branches.length === 0);
}
