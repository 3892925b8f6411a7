import { WALK_MESSAGES } from '../model/definitions/core-rules';
import { definePresence, defineRule } from '../model/declarations/define';
import type { PresenceDefinition, Site } from '../model/definitions';
import type { ConditionForm } from '../model/definitions/facts';
import { onFields, onlyWhen, type ContextTest } from '../model/definitions/field-test';
import { asList } from '../model/definitions/text-arguments';
import {
  CONDITIONAL,
  conditionOf,
  HAS_VALUE,
  isFilled,
  oppositeConditionOf,
  type ConditionalRule,
  type ConditionArgs,
} from './support/conditions';
import { remembering } from './support/other-value';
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

const IF = { ...CONDITIONAL, condition: conditionOf, facts: { condition: HAS_VALUE } };
const UNLESS = {
  ...CONDITIONAL,
  condition: oppositeConditionOf,
  facts: { condition: { ...HAS_VALUE, negated: true } },
};

const NONE_FILLED: ConditionForm = { asks: 'anyFilled', negated: true };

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
    ...onFilled({ asks: 'anyFilled', negated: false }),
    name: 'requiredWith',
    demand: 'required',
    message: ':attribute is required together with :others',
  }),
);

/** Requires the field when all of the others are filled. */
export const RequiredWithAll = withSeveral(
  definePresence({
    ...onFilled({ asks: 'allFilled', negated: false }),
    name: 'requiredWithAll',
    demand: 'required',
    message: ':attribute is required when all of these are given: :others',
  }),
);

/** Requires the field when any of the others is absent or empty. */
export const RequiredWithout = withSeveral(
  definePresence({
    ...onFilled({ asks: 'allFilled', negated: true }),
    name: 'requiredWithout',
    demand: 'required',
    message: ':attribute is required without :others',
  }),
);

/** Requires the field when all of the others are absent or empty. */
export const RequiredWithoutAll = withSeveral(
  definePresence({
    ...onFilled(NONE_FILLED),
    name: 'requiredWithoutAll',
    demand: 'required',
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

/** When this field is filled, the others must be absent or empty. */
export const Prohibits = withSeveral(
  defineRule({
    ...ABOUT_FIELDS,
    name: 'prohibits',
    facts: { whenFilled: NONE_FILLED },
    message: ':attribute cannot be given together with :others',
    test(fields: Fields) {
      const someIsFilled = whenFilled({ ...NONE_FILLED, negated: false }).call(this, fields);
      return onlyWhen(someIsFilled, (value) => !isFilled(value));
    },
  }),
);

/** Drops the field, with its errors and its default, when another has one of the values, or a predicate holds. */
export const ExcludeIf = definePresence<ConditionArgs>({
  ...IF,
  name: 'excludeIf',
  demand: 'excluded',
}) as ConditionalRule;

/** Drops the field, with its errors and its default, unless another has one of the values, or a predicate holds. */
export const ExcludeUnless = definePresence<ConditionArgs>({
  ...UNLESS,
  name: 'excludeUnless',
  demand: 'excluded',
}) as ConditionalRule;

/** What a presence rule needs for a condition on a list of other fields. */
function onFilled(form: ConditionForm): Omit<PresenceDefinition<[fields: Fields]>, 'name' | 'demand'> {
  return { ...ABOUT_FIELDS, condition: whenFilled(form), facts: { condition: form } };
}

/** A condition on how many of the named fields are filled. */
function whenFilled({ asks, negated }: ConditionForm): (this: Site, fields: Fields) => ContextTest {
  return function (fields) {
    const others = [fields].flat().map((field) => this.reference(field));
    if (others.length === 0) this.refuse('name at least one field');
    const tests = others.map(() => remembering(isFilled));
    const least = asks === 'allFilled' ? others.length : 1;
    return onFields(others, (_value, payload, ...theirs) => {
      let filled = 0;
      for (let index = 0; index < theirs.length; index++) if (tests[index](theirs[index], payload)) filled++;
      return negated ? filled < least : filled >= least;
    });
  };
}
