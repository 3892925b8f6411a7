import type { Declaration, FilterUse, PresenceUse, RuleUse } from '.';
import { displayName, mistake } from './decorator';
import type { BaseDefinition } from '../definitions';
import { isPlainObject } from '../values/kinds';
import { didYouMean } from '../errors/suggest';

/** For each option, a test of its value and the words for what passes it. */
export type OptionTable = Readonly<Record<string, readonly [test: (value: unknown) => boolean, wanted: string]>>;

export const isTextList = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

export const isErrorStatus = (value: unknown): boolean =>
  typeof value === 'number' && Number.isInteger(value) && value >= 400 && value <= 599;

export const RULE_OPTIONS: OptionTable = {
  message: [(value) => typeof value === 'string' || typeof value === 'function', 'text or a function'],
  name: [(value) => typeof value === 'string' && value !== '', 'text'],
  code: [(value) => typeof value === 'string' || typeof value === 'number', 'text or a number'],
  status: [isErrorStatus, 'an HTTP status from 400 to 599'],
  groups: [isTextList, 'a list of names'],
  when: [(value) => typeof value === 'function', 'a function'],
};

const FILTER_OPTIONS: OptionTable = {
  stage: [(value) => value === 'before' || value === 'after', "'before' or 'after'"],
  groups: RULE_OPTIONS.groups,
};

/** What is wrong with these options, if anything. `undefined` stands for an option that is not set. */
export function optionsProblem(
  options: object,
  table: OptionTable,
  alsoKnown: readonly string[] = [],
): string | undefined {
  for (const key in options) {
    const value = (options as Record<string, unknown>)[key];
    if (!Object.hasOwn(table, key)) {
      if (alsoKnown.includes(key) || !Object.hasOwn(options, key)) continue;
      return `there is no option "${key}"${didYouMean(key, [...Object.keys(table), ...alsoKnown])}`;
    }
    if (value !== undefined && !table[key][0](value)) return `the option "${key}" must be ${table[key][1]}`;
  }
  return undefined;
}

/** A definition of any of the three types, tagged with it. */
export type TaggedDefinition =
  | Pick<RuleUse, 'type' | 'definition'>
  | Pick<PresenceUse, 'type' | 'definition'>
  | Pick<FilterUse, 'type' | 'definition'>;

/** One use of a definition, from what its decorator was given: its own arguments, then objects of options. */
export function declareUse(tagged: TaggedDefinition, given: readonly unknown[], spelled = false): Declaration {
  const { definition } = tagged;
  const table = tagged.type === 'filter' ? FILTER_OPTIONS : RULE_OPTIONS;
  const settingNames = Object.keys(definition.settings ?? {});
  const { least, most } = arity(tagged);
  const wrong = (problem: string): Declaration => mistake(`${displayName(definition.name)}: ${problem}`);

  const args = [...given];
  let bag: Record<string, unknown> = {};
  while (args.length > least) {
    const last = args.at(-1);
    if (last !== undefined) {
      if (!isPlainObject(last)) break;
      const problem = optionsProblem(last, table, settingNames);
      // An object that is not options may still be an optional argument.
      if (problem && args.length <= most) break;
      if (problem) return wrong(problem);
      bag = { ...last, ...bag };
    }
    args.pop();
  }
  if (args.length < least || args.length > most) return wrong(describeArity(definition, most, args.length));

  const settings: Record<string, unknown> = { ...definition.settings };
  const options: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(bag)) {
    if (typeof settings[key] === 'boolean' && typeof (value ?? false) !== 'boolean') {
      return wrong(`the option "${key}" must be true or false`);
    }
    if (value !== undefined) (settingNames.includes(key) ? settings : options)[key] = value;
  }
  return { ...tagged, args, settings, options, spelled } as Declaration;
}

function arity({ definition }: TaggedDefinition): { least: number; most: number } {
  const { test, testAll, filter, condition } = definition as {
    [Hook in 'test' | 'testAll' | 'filter' | 'condition']?: () => unknown;
  };
  const declared = (test ?? testAll ?? filter ?? condition)?.length ?? 0;
  const { params } = definition;
  if (params === undefined) return { least: declared, most: declared };
  return { least: params.filter((name) => !name.endsWith('?')).length, most: params.length };
}

function describeArity({ params }: Pick<BaseDefinition, 'params'>, most: number, count: number): string {
  const takes = params?.length ? `(${params.join(', ')})` : `${most || 'no'} argument${most === 1 ? '' : 's'}`;
  return `takes ${takes} before its options, but was given ${count}`;
}
