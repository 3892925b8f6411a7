import { definePresence } from '../model/declarations/define';
import type { PresenceFacts } from '../model/definitions/facts';
import type { ConditionalRule, ConditionArgs } from './support/conditions';
import { IF, onOthers, UNLESS } from './support/presence-conditions';
import { withSeveral } from './support/shorthands';

const WITH = onOthers({ asks: 'anyPresent', negated: false });
const WITH_ALL = onOthers({ asks: 'allPresent', negated: false });

/** Requires the key, even with an empty value, when another field has one of the values, or a predicate holds. */
export const PresentIf = definePresence<ConditionArgs>({
  ...IF,
  demand: 'present',
  name: 'presentIf',
  message: {
    default: ':attribute must be present when :other is :values',
    predicate: ':attribute must be present in this case',
  },
}) as ConditionalRule;

/** Requires the key, even with an empty value, unless another field has one of the values, or a predicate holds. */
export const PresentUnless = definePresence<ConditionArgs>({
  ...UNLESS,
  demand: 'present',
  name: 'presentUnless',
  message: {
    default: ':attribute must be present unless :other is :values',
    predicate: ':attribute must be present in this case',
  },
}) as ConditionalRule;

/** Requires the key, even with an empty value, when any of the others is there. */
export const PresentWith = withSeveral(
  definePresence({
    ...WITH,
    demand: 'present',
    name: 'presentWith',
    message: ':attribute must be present together with :others',
  }),
);

/** Requires the key, even with an empty value, when all of the others are there. */
export const PresentWithAll = withSeveral(
  definePresence({
    ...WITH_ALL,
    demand: 'present',
    name: 'presentWithAll',
    message: ':attribute must be present when all of these are: :others',
  }),
);

/** Refuses the key, even if its value is empty or null. If the field has a default, the result still gets that. */
export const Missing = definePresence({
  ...forbiddingKey({}),
  name: 'missing',
  message: ':attribute must not be present',
});

/** Refuses the key, even with an empty value, when another field has one of the values, or a predicate holds. */
export const MissingIf = definePresence<ConditionArgs>({
  ...forbiddingKey(IF),
  name: 'missingIf',
  message: {
    default: ':attribute must not be present when :other is :values',
    predicate: ':attribute must not be present in this case',
  },
}) as ConditionalRule;

/** Refuses the key, even with an empty value, unless another field has one of the values, or a predicate holds. */
export const MissingUnless = definePresence<ConditionArgs>({
  ...forbiddingKey(UNLESS),
  name: 'missingUnless',
  message: {
    default: ':attribute must not be present unless :other is :values',
    predicate: ':attribute must not be present in this case',
  },
}) as ConditionalRule;

/** Refuses the key, even with an empty value, when any of the others is there. */
export const MissingWith = withSeveral(
  definePresence({
    ...forbiddingKey(WITH),
    name: 'missingWith',
    message: ':attribute must not be present together with :others',
  }),
);

/** Refuses the key, even with an empty value, when all of the others are there. */
export const MissingWithAll = withSeveral(
  definePresence({
    ...forbiddingKey(WITH_ALL),
    name: 'missingWithAll',
    message: ':attribute must not be present when all of these are: :others',
  }),
);

/** A prohibition under this condition that an empty value breaks too. */
function forbiddingKey<Condition extends { facts?: PresenceFacts }>(
  condition: Condition,
): Condition & { demand: 'prohibited' } {
  return { ...condition, demand: 'prohibited', facts: { ...condition.facts, forbidsKey: true } };
}
