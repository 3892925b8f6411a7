import { textToBoolean } from '../model/conversion/booleans';
import { defineRule } from '../model/declarations/define';
import type { JsonSchema, Site } from '../model/definitions';
import { onlyWhen } from '../model/definitions/field-test';
import {
  CONDITIONAL,
  conditionOf,
  HAS_VALUE,
  NO,
  YES,
  type ConditionalRule,
  type ConditionArgs,
} from './support/conditions';

/** An unticked box is not sent at all, so these rules also judge an absent field. */
const CONSENT = {
  implicit: true,
  /** On a boolean field the words become booleans, in JSON too. */
  convert(this: Site): typeof textToBoolean | undefined {
    return this.kind === 'boolean' ? textToBoolean : undefined;
  },
};

/** Requires `true`, `1`, `"1"`, `"true"`, `"yes"` or `"on"`. An absent field fails. */
export const Accepted = defineRule({
  ...CONSENT,
  name: 'accepted',
  facts: { takesCheckbox: true },
  accepts: ['boolean', 'string', 'number'],
  message: ':attribute must be accepted',
  test: () => (value) => YES.includes(value),
  jsonSchema() {
    return schemaOf(this, YES);
  },
});

/** Requires `false`, `0`, `"0"`, `"false"`, `"no"` or `"off"`. An absent field fails. */
export const Declined = defineRule({
  ...CONSENT,
  name: 'declined',
  facts: { takesCheckbox: true },
  accepts: ['boolean', 'string', 'number'],
  message: ':attribute must be declined',
  test: () => (value) => NO.includes(value),
  jsonSchema() {
    return schemaOf(this, NO);
  },
});

/** As `Accepted`, when another field has one of the values, or when a predicate holds. */
export const AcceptedIf = defineRule<ConditionArgs>({
  ...CONSENT,
  ...CONDITIONAL,
  name: 'acceptedIf',
  facts: { takesCheckbox: true, consent: { condition: HAS_VALUE, values: YES } },
  message: {
    default: ':attribute must be accepted when :other is :values',
    predicate: ':attribute must be accepted in this case',
  },
  test(...args) {
    return onlyWhen(conditionOf.apply(this, args), (value) => YES.includes(value));
  },
}) as ConditionalRule;

/** As `Declined`, when another field has one of the values, or when a predicate holds. */
export const DeclinedIf = defineRule<ConditionArgs>({
  ...CONSENT,
  ...CONDITIONAL,
  name: 'declinedIf',
  facts: { takesCheckbox: true, consent: { condition: HAS_VALUE, values: NO } },
  message: {
    default: ':attribute must be declined when :other is :values',
    predicate: ':attribute must be declined in this case',
  },
  test(...args) {
    return onlyWhen(conditionOf.apply(this, args), (value) => NO.includes(value));
  },
}) as ConditionalRule;

function schemaOf({ kind }: Site, values: readonly unknown[]): JsonSchema {
  return { enum: values.filter((value) => kind === undefined || typeof value === kind) };
}
