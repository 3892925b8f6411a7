import { EXCLUSIONS } from '../features/exclusions';
import { REFERENCES } from '../features/references';
import { definePresence } from '../model/declarations/define';
import type { ConditionalRule, ConditionArgs } from './support/conditions';
import { IF, onOthers, UNLESS } from './support/presence-conditions';
import { withSeveral } from './support/shorthands';

const ON_CONDITION = { demand: 'excluded', needs: [EXCLUSIONS, REFERENCES] } as const;

/**
 * Leaves the field off the result, whatever was sent. Its other rules and its default do not apply. Sending its key is
 * no error, even where unknown keys are rejected.
 */
export const Exclude = definePresence({ name: 'exclude', needs: [EXCLUSIONS], demand: 'excluded' });

/** Drops the field, with its errors and its default, when another has one of the values, or a predicate holds. */
export const ExcludeIf = definePresence<ConditionArgs>({
  ...IF,
  name: 'excludeIf',
  ...ON_CONDITION,
}) as ConditionalRule;

/** Drops the field, with its errors and its default, unless another has one of the values, or a predicate holds. */
export const ExcludeUnless = definePresence<ConditionArgs>({
  ...UNLESS,
  name: 'excludeUnless',
  ...ON_CONDITION,
}) as ConditionalRule;

/** Drops the field when any of the others is there, even if that is empty or null. */
export const ExcludeWith = withSeveral(
  definePresence({ ...onOthers({ asks: 'anyPresent', negated: false }), name: 'excludeWith', ...ON_CONDITION }),
);

/** Drops the field when any of the others is absent or empty. */
export const ExcludeWithout = withSeveral(
  definePresence({ ...onOthers({ asks: 'allFilled', negated: true }), name: 'excludeWithout', ...ON_CONDITION }),
);
