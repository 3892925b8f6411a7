import type { Reference } from '.';
import type { RuleContext } from './context';

/** Shared by installed copies of the package, as their definitions are. */
const FIELD_TEST = Symbol.for('dtogate.fieldTest');

/** A test that may ask about more than its value. */
export type ContextTest<Value = unknown> = (value: Value, context: RuleContext) => boolean;

/** A test that needs other fields, and nothing else of the context. The engine hands it their values. */
export interface FieldTest<Value = unknown> {
  readonly fields: readonly Reference[];
  /** `payload` is some object that lives as long as the payload, under which a result can be remembered. */
  readonly test: (value: Value, payload: object, ...others: unknown[]) => boolean;
}

/** A field test in the form that a definition returns. */
export function onFields<Value = unknown>(
  fields: readonly Reference[],
  test: FieldTest<Value>['test'],
): ContextTest<Value> {
  const byContext: ContextTest<Value> = (value, context) =>
    test(value, context.root, ...fields.map((field) => field.read(context)));
  return Object.assign(byContext, { [FIELD_TEST]: { fields, test } });
}

/** What `onFields` made a test from, if it did. */
export function fieldTestOf(test: object): FieldTest | undefined {
  return (test as { [FIELD_TEST]?: FieldTest })[FIELD_TEST];
}

/** A test that passes where `condition` does not hold, and where it does asks `test`. */
export function onlyWhen(condition: ContextTest, test: (value: unknown) => boolean): ContextTest {
  const inner = fieldTestOf(condition);
  if (inner === undefined) return (value, context) => test(value) || !condition(value, context);
  const holds = inner.test;
  return onFields(inner.fields, (value, payload, ...others) => test(value) || !holds(value, payload, ...others));
}
