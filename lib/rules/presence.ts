import { WALK_MESSAGES } from '../model/definitions/core-rules';
import { definePresence, defineRule } from '../model/declarations/define';
import type { ConditionForm } from '../model/definitions/facts';
import { onlyWhen } from '../model/definitions/field-test';
import { isFilled, type ConditionalRule, type ConditionArgs } from './support/conditions';
import {
  ABOUT_FIELDS,
  IF,
  IF_ACCEPTED,
  IF_DECLINED,
  onOthers,
  othersTest,
  UNLESS,
  type Fields,
} from './support/presence-conditions';
import { withSeveral } from './support/shorthands';

const NONE_FILLED: ConditionForm = { asks: 'anyFilled', negated: true };

/** Requires the field. Null, blank text and `[]` do not count; `0` and `false` do. */
export const Required = definePresence({ name: 'required', demand: 'required', message: WALK_MESSAGES.required });

/**
 * Lets the field be absent, as any field may be. Use it to declare a field that has no other rules, or to undo the
 * `Required` of a parent class.
 */
export const Optional = definePresence({ name: 'optional', aliases: ['sometimes'], demand: 'optional' });

/** Lets the field be null, and keeps the null on the result. In a query or a form, `''` becomes null. */
export const Nullable = definePresence({ name: 'nullable', demand: 'nullable' });

/** Requires the key, even if its value is empty. */
export const Present = definePresence({ name: 'present', demand: 'present', message: ':attribute must be present' });

/** Lets the field be absent, but not empty. */
export const Filled = definePresence({ name: 'filled', demand: 'filled', message: ':attribute must not be empty' });

/** Requires the field when another has one of the values, or when a predicate holds. */
export const RequiredIf = definePresence<ConditionArgs>({
  ...IF,
  name: 'requiredIf',
  demand: 'required',
  message: {
    default: ':attribute is required when :other is :values',
    predicate: ':attribute is required in this case',
  },
}) as ConditionalRule;

/** Requires the field unless another has one of the values, or a predicate holds. */
export const RequiredUnless = definePresence<ConditionArgs>({
  ...UNLESS,
  name: 'requiredUnless',
  aliases: ['requiredNotIf'],
  demand: 'required',
  message: {
    default: ':attribute is required unless :other is :values',
    predicate: ':attribute is required in this case',
  },
}) as ConditionalRule;

/** Requires the field when any of the others is filled. */
export const RequiredWith = withSeveral(
  definePresence({
    ...onOthers({ asks: 'anyFilled', negated: false }),
    name: 'requiredWith',
    demand: 'required',
    message: ':attribute is required together with :others',
  }),
);

/** Requires the field when all of the others are filled. */
export const RequiredWithAll = withSeveral(
  definePresence({
    ...onOthers({ asks: 'allFilled', negated: false }),
    name: 'requiredWithAll',
    demand: 'required',
    message: ':attribute is required when all of these are given: :others',
  }),
);

/** Requires the field when any of the others is absent or empty. */
export const RequiredWithout = withSeveral(
  definePresence({
    ...onOthers({ asks: 'allFilled', negated: true }),
    name: 'requiredWithout',
    demand: 'required',
    message: ':attribute is required without :others',
  }),
);

/** Requires the field when all of the others are absent or empty. */
export const RequiredWithoutAll = withSeveral(
  definePresence({
    ...onOthers(NONE_FILLED),
    name: 'requiredWithoutAll',
    demand: 'required',
    message: ':attribute is required when none of these is given: :others',
  }),
);

/** Requires the field when another is accepted: `true`, `1`, `"1"`, `"true"`, `"yes"` or `"on"`. */
export const RequiredIfAccepted = definePresence({
  ...IF_ACCEPTED,
  name: 'requiredIfAccepted',
  demand: 'required',
  message: ':attribute is required when :other is accepted',
});

/** Requires the field when another is declined: `false`, `0`, `"0"`, `"false"`, `"no"` or `"off"`. */
export const RequiredIfDeclined = definePresence({
  ...IF_DECLINED,
  name: 'requiredIfDeclined',
  demand: 'required',
  message: ':attribute is required when :other is declined',
});

/** Refuses a value for the field. An empty one passes, and is left off the result. */
export const Prohibited = definePresence({
  name: 'prohibited',
  demand: 'prohibited',
  message: ':attribute must be left out',
});

/** Prohibits the field when another has one of the values, or when a predicate holds. */
export const ProhibitedIf = definePresence<ConditionArgs>({
  ...IF,
  name: 'prohibitedIf',
  demand: 'prohibited',
  message: {
    default: ':attribute must be left out when :other is :values',
    predicate: ':attribute must be left out in this case',
  },
}) as ConditionalRule;

/** Prohibits the field unless another has one of the values, or a predicate holds. */
export const ProhibitedUnless = definePresence<ConditionArgs>({
  ...UNLESS,
  name: 'prohibitedUnless',
  demand: 'prohibited',
  message: {
    default: ':attribute must be left out unless :other is :values',
    predicate: ':attribute must be left out in this case',
  },
}) as ConditionalRule;

/** Prohibits the field when another is accepted. */
export const ProhibitedIfAccepted = definePresence({
  ...IF_ACCEPTED,
  name: 'prohibitedIfAccepted',
  demand: 'prohibited',
  message: ':attribute must be left out when :other is accepted',
});

/** Prohibits the field when another is declined. */
export const ProhibitedIfDeclined = definePresence({
  ...IF_DECLINED,
  name: 'prohibitedIfDeclined',
  demand: 'prohibited',
  message: ':attribute must be left out when :other is declined',
});

/** When this field is filled, the others must be absent or empty. */
export const Prohibits = withSeveral(
  defineRule({
    ...ABOUT_FIELDS,
    name: 'prohibits',
    facts: { whenFilled: NONE_FILLED },
    message: ':attribute cannot be given together with :others',
    test(fields: Fields) {
      const someIsFilled = othersTest({ ...NONE_FILLED, negated: false }).call(this, fields);
      return onlyWhen(someIsFilled, (value) => !isFilled(value));
    },
  }),
);
