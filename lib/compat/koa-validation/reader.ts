import { types } from 'node:util';
import { Draft, type ReadSchema } from '../support/draft';
import { entriesOf, known, own, refuse } from '../support/mistakes';
import { splitRules, type WrittenRule } from '../support/spelling';
import { reportedAs } from '../support/translations';
import { FIELD_RULES, FILE_RULES, mention, type RuleTable } from './rules';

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

const NAME = 'fromKoaValidation';

/** Reads koa-validation's rules, messages and filters as a class. Each field reports its first error. */
export function fromKoaValidation(
  rules: KoaValidationRules,
  messages: KoaValidationMessages = {},
  filters: KoaValidationFilters = {},
): ReadSchema {
  const draft = readRules(rules, messages ?? {}, FIELD_RULES);
  for (const [stage, byField] of entriesOf(filters ?? {}, NAME, 'the filters')) {
    for (const [key] of entriesOf(byField ?? {}, NAME, `"${stage}"`)) mention({ draft }, key);
  }
  return draft.build({ name: NAME, unknownKeys: 'keep', messages: { ...messages }, filters: filters ?? {} });
}

/** The class for `ctx.validateFiles`. */
export function fromFileRules(rules: KoaValidationRules, messages: KoaValidationMessages): ReadSchema {
  const draft = readRules(rules, messages, FILE_RULES);
  for (const key of Object.keys(rules)) draft.add(key, 'file');
  return draft.build({ name: 'validateFiles', messages: { ...messages } });
}

function readRules(rules: KoaValidationRules, messages: KoaValidationMessages, table: RuleTable): Draft {
  for (const [key, message] of entriesOf(messages, NAME, 'the messages')) {
    if (typeof message !== 'string') refuse(NAME, `the message for "${key}" must be text`);
  }
  const draft = new Draft();
  for (const [key, given] of entriesOf(rules, NAME, 'the rules')) {
    const site = { draft, key, where: `${NAME}.${key}` };
    const written = typeof given === 'string' ? splitRules(given) : readObject(given, site.where);
    const translations = written.map(({ name }) => known(table, name, site.where, 'rule'));
    mention(site, key);
    // A list must not slip past a list of forbidden values.
    draft.add(key, translations.includes(FIELD_RULES.notIn) ? 'bail' : 'bail|any');
    written.forEach((rule, index) => {
      const message = ownMessage(rule, key, messages);
      draft.add(key, reportedAs(rule.name, message, translations[index](rule, { ...site, message })));
    });
  }
  return draft;
}

function readObject(rules: unknown, where: string): WrittenRule[] {
  return entriesOf(rules, where, 'rules that are no string').map(([name, given]) => {
    const args = [given].flat().map((argument) => {
      if (types.isDate(argument)) return argument.toJSON();
      const hasSpelling = ['string', 'number', 'boolean'].includes(typeof argument) || types.isRegExp(argument);
      return hasSpelling ? String(argument) : refuse(where, `the arguments of "${name}" must be text or numbers`);
    });
    return { name, args, whole: args.join(',') };
  });
}

/** These rules become several of dtogate's, whose messages and placeholders would not be theirs. */
function ownMessage({ name, args }: WrittenRule, key: string, messages: KoaValidationMessages): string | undefined {
  const message = own(messages, `${key}.${name}`) ?? own(messages, key) ?? own(messages, name);
  if (name === 'integer') return message ?? ':attribute must be an integer';
  if (!/^(?:between|m(?:in|ax)_?length)$/i.test(name)) return undefined;
  return message?.replace(/:(min|max)\b/g, (_placeholder, bound) => args[bound === 'min' ? 0 : args.length - 1]);
}
