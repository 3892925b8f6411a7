import type { RuleContext } from '../model/definitions/context';
import { WALK_MESSAGES } from '../model/definitions/core-rules';
import { definePresence, defineRule } from '../model/declarations/define';
import type { Site } from '../model/definitions';
import { asList } from '../model/definitions/text-arguments';
import {
  CONDITIONAL,
  conditionOf,
  isFilled,
  oppositeConditionOf,
  type ConditionalRule,
  type ConditionArgs,
} from './support/conditions';
import { readThrough } from './support/other-value';
import { withSeveral } from './support/shorthands';

type Fields = string | readonly string[];

/** What the rules about a list of other fields share. */
const ABOUT_FIELDS = {
  params: ['others'],
  parse: asList,
  placeholders(this: Site, fields: Fields): Record<string, unknown> {
    return { others: [fields].flat().map((field) => this.reference(field).label) };
  },
};

/** Requires the field. Null, blank text and `[]` do not count; `0` and `false` do. */
export const Required = definePresence({ name: 'required', demand: 'required', message: WALK_MESSAGES.required });

/** Lets the field be absent, as it may anyway. It declares a field with no other rules, or loosens a parent's. */
export const Optional = definePresence({ name: 'optional', aliases: ['sometimes'], demand: 'optional' });

/** Keeps null. In text input `''` becomes null. */
export const Nullable = definePresence({ name: 'nullable', demand: 'nullable' });

/** Requires the key, even if its value is empty. */
export const Present = definePresence({ name: 'present', demand: 'present', message: ':attribute must be present' });

/** Lets the field be absent, but not empty. */
export const Filled = definePresence({ name: 'filled', demand: 'filled', message: ':attribute must not be empty' });

/** Requires the field when another has one of the values, or when a predicate holds. */
export const RequiredIf = definePresence<ConditionArgs>({
  ...CONDITIONAL,
  name: 'requiredIf',
  demand: 'required',
  condition: conditionOf,
  message: {
    default: ':attribute is required when :other is :values',
    predicate: ':attribute is required in this case',
  },
}) as ConditionalRule;

/** Requires the field unless another has one of the values, or a predicate holds. */
export const RequiredUnless = definePresence<ConditionArgs>({
  ...CONDITIONAL,
  name: 'requiredUnless',
  aliases: ['requiredNotIf'],
  demand: 'required',
  condition: oppositeConditionOf,
  message: {
    default: ':attribute is required unless :other is :values',
    predicate: ':attribute is required in this case',
  },
}) as ConditionalRule;

/** Requires the field when any of the others is filled. */
export const RequiredWith = withSeveral(
  definePresence({
    ...ABOUT_FIELDS,
    name: 'requiredWith',
    demand: 'required',
    condition: whenFilled((filled) => filled > 0),
    message: ':attribute is required together with :others',
  }),
);

/** Requires the field when all of the others are filled. */
export const RequiredWithAll = withSeveral(
  definePresence({
    ...ABOUT_FIELDS,
    name: 'requiredWithAll',
    demand: 'required',
    condition: whenFilled((filled, all) => filled === all),
    message: ':attribute is required when all of these are given: :others',
  }),
);

/** Requires the field when any of the others is absent or empty. */
export const RequiredWithout = withSeveral(
  definePresence({
    ...ABOUT_FIELDS,
    name: 'requiredWithout',
    demand: 'required',
    condition: whenFilled((filled, all) => filled < all),
    message: ':attribute is required without :others',
  }),
);

/** Requires the field when all of the others are absent or empty. */
export const RequiredWithoutAll = withSeveral(
  definePresence({
    ...ABOUT_FIELDS,
    name: 'requiredWithoutAll',
    demand: 'required',
    condition: whenFilled((filled) => filled === 0),
    message: ':attribute is required when none of these is given: :others',
  }),
);

/** Refuses the field unless it is absent or empty. An empty one is dropped. */
export const Prohibited = definePresence({
  name: 'prohibited',
  demand: 'prohibited',
  message: ':attribute must be left out',
});

/** Prohibits the field when another has one of the values, or when a predicate holds. */
export const ProhibitedIf = definePresence<ConditionArgs>({
  ...CONDITIONAL,
  name: 'prohibitedIf',
  demand: 'prohibited',
  condition: conditionOf,
  message: {
    default: ':attribute must be left out when :other is :values',
    predicate: ':attribute must be left out in this case',
  },
}) as ConditionalRule;

/** Prohibits the field unless another has one of the values, or a predicate holds. */
export const ProhibitedUnless = definePresence<ConditionArgs>({
  ...CONDITIONAL,
  name: 'prohibitedUnless',
  demand: 'prohibited',
  condition: oppositeConditionOf,
  message: {
    default: ':attribute must be left out unless :other is :values',
    predicate: ':attribute must be left out in this case',
  },
}) as ConditionalRule;

/** When this field is filled, the others must be absent or empty. */
export const Prohibits = withSeveral(
  defineRule({
    ...ABOUT_FIELDS,
    name: 'prohibits',
    message: ':attribute cannot be given together with :others',
    test(fields: Fields) {
      const noneIsFilled = whenFilled((filled) => filled === 0).call(this, fields);
      return (value, context) => !isFilled(value) || noneIsFilled(context);
    },
  }),
);

/** Drops the field, with its errors and its default, when another has one of the values, or a predicate holds. */
export const ExcludeIf = definePresence<ConditionArgs>({
  ...CONDITIONAL,
  name: 'excludeIf',
  demand: 'excluded',
  condition: conditionOf,
}) as ConditionalRule;

/** Drops the field, with its errors and its default, unless another has one of the values, or a predicate holds. */
export const ExcludeUnless = definePresence<ConditionArgs>({
  ...CONDITIONAL,
  name: 'excludeUnless',
  demand: 'excluded',
  condition: oppositeConditionOf,
}) as ConditionalRule;

/** A condition on how many of the named fields are filled. */
function whenFilled(
  holds: (filled: number, all: number) => boolean,
): (this: Site, fields: Fields) => (context: RuleContext) => boolean {
  return function (fields) {
    const others = [fields].flat().map((field) => readThrough(this.reference(field), isFilled));
    if (others.length === 0) this.refuse('name at least one field');
    return (context) => holds(others.filter((isFilledIn) => isFilledIn(context)).length, others.length);
  };
}
