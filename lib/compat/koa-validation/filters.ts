import { Custom, Transform, tryValidateClassSync, type FieldRules, type RuleContext } from '../../index';
import { AS_SENT, valueSchema } from '../support/attributes';
import { ownInAnyCase } from '../support/mistakes';
import { spell, splitRules, type WrittenRule } from '../support/spelling';
import { Call, findExtension, type KoaExtension } from './extensions';
import { entryOf, type Entry } from './errors';
import { isBlank } from './loose';

/** Stands in for a value that a filter could not take, until a rule fails it. */
export class Unfiltered {
  constructor(readonly filter: string) {}
}

type Filter = (value: unknown) => unknown;
type Maker = (rule: WrittenRule, where: string) => Filter;

/** The code of the errors of filters, which tells the filter `integer` from the rule. */
export const FILTER_CODE = 'filter';
const FILTER_MESSAGE = ':attribute has a value that the filter :filter cannot take';

/** Each gives `undefined` for a value that it cannot take. */
const FILTERS: Readonly<Record<string, Maker>> = {
  integer: ours('integer', 'toInteger'),
  float: ours('number', 'toNumber'),
  boolean: ours('boolean', 'toBoolean'),
  json: ours('any'),
  lowercase: ours('string'),
  uppercase: ours('string'),
  trim: trimming(true, true),
  ltrim: trimming(true, false),
  rtrim: trimming(false, true),
  // The items of a list would reach a page as they were sent.
  escape: (rule, where) => {
    const escape = ours('any')(rule, where);
    return (value) => (typeof value === 'object' ? undefined : escape(value));
  },
  replace: (rule, where) => {
    if (rule.args.length !== 2) return ours('string')(rule, where);
    return (value) => (typeof value === 'string' ? value.replace(rule.args[0], rule.args[1]) : undefined);
  },
  hex: ours('string'),
  sha1: ours('string'),
  md5: ours('string'),
};

/** The filters of one field at one stage. */
export interface Chain {
  readonly filters: FieldRules;
  /** Fail a value that one of the filters cannot take. */
  readonly guards: FieldRules;
  readonly hasOwn: boolean;
  /** Tries the filters up to the first that is not koa-validation's. */
  attempt(value: unknown): unknown;
}

export function readChain(written: unknown, stage: 'before' | 'after', where: string): Chain {
  // Quotes and patterns are dtogate's notation, and may hold bars.
  const rules = typeof written === 'string' && !/"|:\s*\/.+\//.test(written) ? splitRules(written) : undefined;
  if (!rules) return { filters: written as FieldRules, guards: [], hasOwn: false, attempt: (value) => value };
  const steps = rules.map((rule) => {
    const mine = findExtension('Filters', rule.name);
    const make = mine ? undefined : ownInAnyCase(FILTERS, rule.name);
    return { rule, mine, filter: make && guarded(rule.name, make(rule, where), stage) };
  });
  const end = steps.findIndex(({ filter }) => !filter);
  const attempt: Filter = (value) =>
    steps.slice(0, end < 0 ? undefined : end).reduce((held, { filter }) => filter?.(held), value);
  // As dtogate's own filters these leave the field's JSON Schema whole. What they cannot take they leave for the guard.
  const onlyTidies = steps.every(
    ({ rule, mine }) => !mine && !rule.whole && /^(?:[lr]?trim|(?:low|upp)ercase)$/.test(rule.name),
  );
  const guardOf = ({ name }: WrittenRule): FieldRules => {
    const passes = (value: unknown): boolean => {
      const result = stage === 'before' && !onlyTidies ? value : attempt(value);
      return !(result instanceof Unfiltered) || result.filter !== name;
    };
    return Custom(passes, { name, code: FILTER_CODE, message: FILTER_MESSAGE.replace(':filter', name) });
  };
  return {
    filters: steps.map(({ rule, mine, filter }) => {
      if (mine) return Transform(ownFilter(mine, rule, stage), { async: true, stage });
      if (!filter || onlyTidies) return rule.whole ? `${rule.name}:${rule.whole}` : rule.name;
      return Transform(stage === 'before' ? filter : (value: unknown) => orElse(filter(value), value), { stage });
    }),
    guards: steps.filter(({ mine, filter }) => mine ?? filter).map(({ rule }) => guardOf(rule)),
    hasOwn: steps.some(({ mine }) => mine),
    attempt,
  };
}

/** After the rules, nothing is left to fail a stand-in. */
function orElse(result: unknown, value: unknown): unknown {
  return result instanceof Unfiltered ? value : result;
}

function guarded(name: string, filter: Filter, stage: 'before' | 'after'): Filter {
  // The digest or the JSON of a blank value would satisfy `required`.
  const skipsBlank = stage === 'before' && !/trim/i.test(name);
  return (value) => {
    if (value instanceof Unfiltered || (skipsBlank && isBlank(value))) return value;
    return filter(value) ?? (isBlank(value) ? value : new Unfiltered(name));
  };
}

/** dtogate's filter: a `converter` whose result must be of the kind, or else the filter of the same name on that kind. */
function ours(kind: string, converter?: string): Maker {
  return ({ name, args }, where) => {
    const filters = converter ? { before: spell(converter, args) } : { after: spell(name, args) };
    const Schema = valueSchema([kind, { filters }], where);
    return (value) => {
      const result = tryValidateClassSync(Schema, { value }, AS_SENT);
      return result.valid ? (result.value as { value: unknown }).value : undefined;
    };
  };
}

/** The argument is the characters to remove, in place of white space. */
function trimming(atStart: boolean, atEnd: boolean): Maker {
  return (rule, where) => {
    if (rule.args.length === 0) return ours('any')(rule, where);
    return (value) => {
      if (typeof value !== 'string') return value;
      let [start, end] = [0, value.length];
      while (atStart && start < end && rule.args[0].includes(value[start])) start++;
      while (atEnd && start < end && rule.args[0].includes(value[end - 1])) end--;
      return value.slice(start, end);
    };
  };
}

/** It fails by returning nothing. */
function ownFilter(filter: KoaExtension, { name, args }: WrittenRule, stage: 'before' | 'after') {
  return async (value: unknown, context: RuleContext): Promise<unknown> => {
    const [call, { field }] = [Call.of(context), context];
    if (isBlank(value) || call.added.has(field) || value instanceof Unfiltered) return value;
    const result = await call.run(filter, field, value, ...args);
    if (result !== undefined) return result;
    if (!call.added.has(field)) call.note(field, filterEntry(field, name));
    return stage === 'before' ? new Unfiltered(name) : value;
  };
}

export function filterEntry(field: string, name: string): Entry {
  const message = FILTER_MESSAGE.replace(':filter', name).replace(':attribute', () => field);
  return entryOf(field, 'filter', name, message);
}
