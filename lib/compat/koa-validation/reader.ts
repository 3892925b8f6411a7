import { types } from 'node:util';
import type { FieldRules } from '../../index';
import { attributesOf } from '../support/attributes';
import { Draft, type ReadSchema } from '../support/draft';
import { entriesOf, refuse } from '../support/mistakes';
import { splitRules, type WrittenRule } from '../support/spelling';
import { argumentsOf, findExtension } from './extensions';
import { fieldRules, messageOf } from './field';
import { readChain, type Chain } from './filters';

type Argument = string | number | boolean | RegExp | Date;

/** koa-validation's rules by field: `'required|in:a,b'`, or `{ required: [], in: ['a', 'b'] }`. */
export type KoaValidationRules = Readonly<
  Record<string, string | Readonly<Record<string, Argument | readonly Argument[]>>>
>;

/** koa-validation's messages, by `field.rule` or `field`. */
export type KoaValidationMessages = Readonly<Record<string, string>>;

/** koa-validation's filter strings, by field. */
export interface KoaValidationFilters {
  before?: Readonly<Record<string, string>>;
  after?: Readonly<Record<string, string>>;
}

/** A call's arguments, read. */
export interface Reading {
  readonly schema: ReadSchema;
  /** The user's own required rules. A class cannot run them, as it calls no function for an absent field. */
  readonly ownRequired: readonly { key: string; name: string; args: unknown[] }[];
  /** Whether the class calls rules or filters of the user's. */
  readonly hasOwn: boolean;
  readonly hasOwnFilter: boolean;
  /** What koa-validation's before-filters make of the value at a path. */
  attemptBefore(path: readonly string[], value: unknown): unknown;
}

const NAME = 'fromKoaValidation';

/** Reads koa-validation's rules, messages and filters as a class. Each field reports its first error. */
export function fromKoaValidation(
  rules: KoaValidationRules,
  messages: KoaValidationMessages = {},
  filters: KoaValidationFilters = {},
): ReadSchema {
  const { schema, ownRequired, hasOwnFilter } = readFields(rules, messages, filters);
  if (ownRequired.length > 0 || hasOwnFilter) {
    refuse(NAME, 'required rules and filters of your own work only in the calls of koaValidation()');
  }
  return schema;
}

/** For `ctx.validateBody` and its kin. */
export function readFields(
  rules: KoaValidationRules,
  messages?: KoaValidationMessages,
  filters?: KoaValidationFilters,
): Reading {
  const stages = attributesOf(filters ?? {}, ['before', 'after'], `${NAME}, the filters`);
  const [before, after] = (['before', 'after'] as const).map((stage) =>
    entriesOf(stages[stage] ?? {}, NAME, `"${stage}"`).map(
      ([key, written]) => [key, readChain(written, stage, `${NAME}.${key}`)] as const,
    ),
  );
  const draft = new Draft();
  const guard = ([key, { guards }]: readonly [string, Chain]): void => {
    draft.mentionPath(key);
    draft.add(key, Object.hasOwn(rules, key) ? '' : 'bail|any', guards);
  };
  // The fields keep the order of their rules, though a before-filter's guard is the first rule of each.
  for (const [key] of entriesOf(rules, NAME, 'the rules')) draft.add(key);
  before.forEach(guard);
  const own = addRules(draft, rules, messages ?? {}, 'Rules');
  after.forEach(guard);

  const byKey = (chains: typeof before): Record<string, FieldRules> =>
    Object.fromEntries(chains.map(([key, chain]) => [key, chain.filters]));
  const staged = { before: byKey(before), after: byKey(after) };
  const hasOwnFilter = [...before, ...after].some(([, chain]) => chain.hasOwn);
  return {
    schema: draft.build({ name: NAME, unknownKeys: 'keep', messages: { ...messages }, filters: staged }),
    ownRequired: own.ownRequired,
    hasOwn: own.hasOwn || hasOwnFilter,
    hasOwnFilter,
    attemptBefore: (path, value) => before.find(([key]) => leadsTo(key.split('.'), path))?.[1].attempt(value),
  };
}

/** For `ctx.validateFiles`. */
export function readFiles(rules: KoaValidationRules, messages: KoaValidationMessages): Reading {
  const draft = new Draft();
  const own = addRules(draft, rules, messages, 'FileRules');
  for (const key of Object.keys(rules)) draft.add(key, 'file');
  const schema = draft.build({ name: 'validateFiles', messages: { ...messages } });
  return { ...own, schema, hasOwnFilter: false, attemptBefore: (_path, value) => value };
}

function addRules(
  draft: Draft,
  rules: KoaValidationRules,
  messages: KoaValidationMessages,
  kind: 'Rules' | 'FileRules',
): Pick<Reading, 'ownRequired' | 'hasOwn'> {
  for (const [key, message] of entriesOf(messages, NAME, 'the messages')) {
    if (typeof message !== 'string') refuse(NAME, `the message for "${key}" must be text`);
  }
  let hasOwn = false;
  const ownRequired = entriesOf(rules, NAME, 'the rules').flatMap(([key, given]) => {
    const where = `${NAME}.${key}`;
    const written = typeof given === 'string' ? splitRules(given) : readObject(given, where);
    const required = written.filter(({ name }) => findExtension('RequiredRules', name));
    const others = written.filter((rule) => !required.includes(rule));
    if (required.length > 0 && key.split('.').includes('*')) refuse(where, `"${required[0].name}" cannot be for a "*"`);
    hasOwn ||= others.some(({ name }) => findExtension(kind, name));
    draft.mentionPath(key);
    draft.add(key, fieldRules(others, kind, messages, { draft, key, where }));
    return required.map((rule) => ({ key, name: rule.name, args: argumentsOf(rule, messageOf(rule, key, messages)) }));
  });
  return { ownRequired, hasOwn };
}

function leadsTo(steps: readonly string[], path: readonly string[]): boolean {
  return steps.length === path.length && steps.every((step, index) => step === '*' || step === path[index]);
}

function readObject(rules: unknown, where: string): WrittenRule[] {
  return entriesOf(rules, where, 'rules that are no string').map(([name, given]) => {
    const args = [given].flat().map((argument) => {
      if (types.isDate(argument)) return argument.toJSON();
      const hasSpelling = ['string', 'number', 'boolean'].includes(typeof argument) || types.isRegExp(argument);
      return hasSpelling ? String(argument) : refuse(where, `the arguments of "${name}" must be text or numbers`);
    });
    return { name, args, given: [given].flat(), whole: args.join(',') };
  });
}
