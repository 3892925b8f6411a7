import { parseDate } from '../../model/conversion/dates';
import { isUsersDefinition } from '../../model/declarations/registry';
import { fieldTestOf } from '../../model/definitions/field-test';
import type { RoutedReference } from '../../model/resolve/reading';
import type { BoundRule, Shape } from '../../model/shapes';
import { isEmpty, kindOf } from '../../model/values/kinds';
import { kindsOf } from '../../model/shapes/kinds';

/** The values that the fields of one object have so far, as rules see them, by their keys in the input. */
export type Siblings = ReadonlyMap<string, unknown>;

/** A value as the rules see it. Of the filters, only those that tidy text are run. */
export function asRead(shape: Shape, sent: unknown): unknown {
  const tidying = shape.filters.before.filter(({ use }) => use.definition.facts?.tidies && typeof sent === 'string');
  const value = tidying.reduce((text, { filter }) => filter(text), sent);
  if (shape.kind === 'bigint' && Number.isSafeInteger(value)) return BigInt(value as number);
  const convert = shape.rules.filter(isOurs).find((rule) => rule.convert)?.convert;
  if (convert) return convert(value);
  return shape.kind === 'date' && typeof value === 'string' ? new Date(isoTime(value)) : value;
}

/** The epoch milliseconds of ISO 8601 text, else `NaN`. */
export function isoTime(text: string): number {
  return parseDate(text, () => NaN);
}

/** Whether a value passes the built-in rules that need only itself and, if they are given, its siblings. */
export function passes(shape: Shape, sent: unknown, siblings?: Siblings): boolean {
  const value = asRead(shape, sent);
  const kind = kindOf(value);
  if (kind === undefined || !kindsOf(shape).includes(kind) || isEmpty(value)) return false;
  const passesAlone = shape.rules.filter(isOurs).every(({ use, timing, test }) => {
    return !test || timing !== 'walk' || !(use.definition.accepts?.includes(kind) ?? true) || test(value) === true;
  });
  return passesAlone && (!siblings || suits(shape, value, siblings));
}

/** Whether a value, as the rules see it, passes those that compare it with its siblings. */
export function suits({ rules }: Shape, value: unknown, siblings: Siblings): boolean {
  return rules.filter(isOurs).every(({ test }) => !test || askSiblings(test, value, siblings) !== false);
}

/** Whether a field must be left out, given the values beside it. */
export function isProhibited({ presence }: Shape, siblings: Siblings): boolean {
  return presence.some(
    ({ demand, applies }) => demand === 'prohibited' && (!applies || askSiblings(applies, undefined, siblings)),
  );
}

/** The values of the siblings that a field's rules compare it with. */
export function comparedValues({ rules }: Shape, siblings: Siblings): unknown[] {
  const references = rules.flatMap(({ test }) => (test && fieldTestOf(test)?.fields) ?? []);
  return references.flatMap((reference) => siblings.get(siblingKey(reference as RoutedReference) ?? '') ?? []);
}

/** `undefined` for a test that needs more than siblings. */
function askSiblings(test: object, value: unknown, siblings: Siblings): boolean | undefined {
  const fieldTest = fieldTestOf(test);
  const references = (fieldTest?.fields ?? []) as readonly RoutedReference[];
  if (!fieldTest || references.some((reference) => siblingKey(reference) === undefined)) return undefined;
  const values = references.map((one) => siblings.get(siblingKey(one) as string) ?? (one.gathers ? [] : undefined));
  return fieldTest.test(value, {}, ...values);
}

function siblingKey({ route: { steps, start } }: RoutedReference): string | undefined {
  const [step] = steps;
  return steps.length === 1 && step !== '*' && start !== 'root' ? step.key : undefined;
}

/** Writing a document must not run the app's own code, which may have effects. */
function isOurs({ use: { definition, options } }: BoundRule): boolean {
  return !isUsersDefinition(definition) && definition.name !== 'custom' && options.when === undefined;
}
