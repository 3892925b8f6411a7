import type { FieldDecorator } from '../../model/declarations/decorator-types';
import type { RuleOptions } from '../../model/definitions';
import { isPlainObject } from '../../model/values/kinds';

type Factory = (...args: never[]) => unknown;

/** A rule whose one setting may also be its first argument: `Uuid(4)` for `Uuid({ version: 4 })`. */
export function withFirstSetting<Value>(
  name: string,
): <Rule extends Factory>(rule: Rule) => Rule & ((value: Value, options?: RuleOptions) => FieldDecorator<string>) {
  return (rule) =>
    adapt(rule, ([first, ...rest]) => [
      first === undefined || isPlainObject(first) || rest.some(isText) ? first : { [name]: first },
      ...rest,
    ]);
}

/** A rule whose list of texts may also be written out: `StartsWith('a', 'b')` for `StartsWith(['a', 'b'])`. */
export function withSeveral<Rule extends Factory>(
  rule: Rule,
): Rule & ((...values: [string, string, ...string[]]) => ReturnType<Rule>) {
  return adapt(rule, (args) => {
    const end = args.findIndex((one) => !isText(one));
    const texts = end === -1 ? args : args.slice(0, end);
    return texts.length > 1 ? [texts, ...args.slice(texts.length)] : args;
  });
}

function adapt<Adapted>(rule: Factory, change: (args: unknown[]) => unknown[]): Adapted {
  return ((...args: unknown[]) => rule(...(change(args) as never[]))) as Adapted;
}

function isText(value: unknown): boolean {
  return typeof value === 'string';
}
