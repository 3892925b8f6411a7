import { REFERENCES } from '../../features/references';
import type { RuleContext } from '../../model/definitions/context';
import { readSpelling } from '../../model/conversion';
import type { RuleOptions, Site } from '../../model/definitions';
import type { ConditionForm } from '../../model/definitions/facts';
import { onFields, type ContextTest } from '../../model/definitions/field-test';
import type { FieldDecorator } from '../../model/declarations/decorator-types';
import { oneOf } from '../../model/comparison/equality';
import { isEmpty, kindOf, type Kind } from '../../model/values/kinds';
import { decide } from '../../model/resolve/bind';
import { asFieldAndValues } from '../../model/definitions/text-arguments';

/** A value that another field is compared with. */
export type Comparand = string | number | bigint | boolean | Date | null;

/** Decides on the instance that holds the field, with converted and filtered values. */
export type Predicate<Parent = Record<string, unknown>> = (parent: Parent, context: RuleContext<Parent>) => boolean;

export type ConditionArgs = [field: string | Predicate, values?: Comparand | readonly Comparand[]];

/** A rule that holds when another field has a value, or when a predicate says so. */
export interface ConditionalRule {
  (field: string, values: Comparand | readonly Comparand[], options?: RuleOptions): FieldDecorator;
  <Parent = Record<string, unknown>>(predicate: Predicate<Parent>, options?: RuleOptions): FieldDecorator;
}

/** What the definitions of conditional rules share. Their messages have the variant `predicate`. */
export const CONDITIONAL = {
  needs: [REFERENCES],
  params: ['other', 'values?'],
  parse: asFieldAndValues,
  variant: (...[field]: ConditionArgs): string | undefined => (typeof field === 'function' ? 'predicate' : undefined),
  placeholders(this: Site, ...[field, values]: ConditionArgs): Record<string, unknown> {
    return typeof field === 'function' ? {} : { other: this.reference(field).label, values: [values].flat() };
  },
};

/** The values that accept something, and those that decline it. */
export const YES: readonly unknown[] = [true, 1, '1', 'true', 'yes', 'on'];
export const NO: readonly unknown[] = [false, 0, '0', 'false', 'no', 'off'];

/** What `conditionOf` asks. */
export const HAS_VALUE: ConditionForm = { asks: 'hasValue', negated: false };

/** The condition that a field has one of the values, or that a predicate holds. */
export function conditionOf(this: Site, ...args: ConditionArgs): ContextTest {
  return conditionWith(this, true, ...args);
}

export function oppositeConditionOf(this: Site, ...args: ConditionArgs): ContextTest {
  return conditionWith(this, false, ...args);
}

/** The condition that asking the field or the predicate gives `answer`. */
function conditionWith(site: Site, answer: boolean, ...[field, values]: ConditionArgs): ContextTest {
  if (typeof field === 'function')
    return (_value, context) => decide(field(context.parent, context), context.field) === answer;
  const other = site.reference(field);
  if (values === undefined || [values].flat().length === 0)
    site.refuse(`give the value that "${field}" must have, or use a rule such as RequiredWith`);
  const wanted = valuesFor(site, [values].flat(), other.kind);
  if (site.spelled && [values].flat().includes('null')) wanted.push(null);
  if (other.kind && !wanted.some((value) => value === null || kindOf(value) === other.kind)) {
    site.refuse(`it compares strictly, and none of its values is of the kind of "${field}", ${other.kind}`);
  }
  const matches = oneOf(wanted);
  return onFields([other], (_value, _payload, theirs) => matches(theirs ?? null) === answer);
}

/** A rule's arguments as values. Those from a rule string take the given kind, or match by spelling. */
export function valuesFor(site: Site, values: readonly unknown[], kind: Kind | undefined): unknown[] {
  return values.flatMap((value) => (site.spelled && typeof value === 'string' ? readSpelling(value, kind) : [value]));
}

/** Whether a field was sent, and is not null, blank or `[]`. */
export function isFilled(value: unknown): boolean {
  return value !== undefined && value !== null && !isEmpty(value);
}
