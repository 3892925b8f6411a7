import { Custom, tryValidateClassSync, type FieldRules, type MessageDetails } from '../../index';
import { AS_SENT, valueSchema } from '../support/attributes';
import { known, own } from '../support/mistakes';
import type { WrittenRule } from '../support/spelling';
import { reportedAs, type Translation } from '../support/translations';
import { findExtension, ownRule } from './extensions';
import { FILE_RULES } from './file-rules';
import { REQUIRED_RULES } from './required-rules';
import { COMPARING, FIELD_RULES, FOR_TEXT, SPELLED } from './rules';
import type { RuleTable, Site } from './site';

type Messages = Readonly<Record<string, string>>;

interface Rule extends WrittenRule {
  readonly translate: Translation<Site>;
  readonly isOwn: boolean;
  readonly message: string | undefined;
}

const LENGTHS = /^(?:between|m(?:in|ax)_?length)$/i;
const NUMERIC = /^(?:integer|numeric|min|max|digits(?:_?between)?)$/i;

/** One field's rules as dtogate's. */
export function fieldRules(
  written: readonly WrittenRule[],
  kind: 'Rules' | 'FileRules',
  messages: Messages,
  site: Site,
): FieldRules {
  const all = written.map((rule): Rule => {
    const isOwn = findExtension(kind, rule.name) !== undefined;
    const message = messageOf(rule, site.key, messages);
    const translate: Translation<Site> = isOwn
      ? () => ownRule(kind, rule, message)
      : known(kind === 'Rules' ? FIELD_RULES : FILE_RULES, rule.name, site.where, 'rule');
    return { ...rule, translate, isOwn, message };
  });
  const rulesOf = (rule: Rule): FieldRules => rule.translate(rule, { ...site, message: rule.message });
  const reported = (rule: Rule, rules = rulesOf(rule)): FieldRules => reportedAs(rule.name, fixedMessage(rule), rules);
  // Beside a rule for numbers, dtogate's rules of length would make the field text.
  const isNumeric = all.some(({ name }) => NUMERIC.test(name));
  const spelled = all.find((rule) => isIn(rule, SPELLED) || (isNumeric && LENGTHS.test(rule.name)));
  // A list must not slip past a list of forbidden values.
  const start = all.some(({ translate }) => translate === FIELD_RULES.notIn) ? 'bail' : 'bail|any';
  if (!spelled || all.some((rule) => isIn(rule, FOR_TEXT) || rule.translate === FIELD_RULES.boolean)) {
    return [start, ...all.map((rule) => reported(rule))];
  }

  // Text and a number each have a branch. It cannot hold a presence rule, or one that reads other fields.
  const inner = all.filter((rule) => !rule.isOwn && !isIn(rule, REQUIRED_RULES) && !isIn(rule, COMPARING));
  const onNumber = (rule: Rule): FieldRules => reported(rule, onSpelling(rulesOf(rule), rule.message, site.where));
  const branches = [
    ['bail|string', ...inner.map((rule) => reported(rule))],
    ['bail|number', ...inner.map(onNumber)],
  ];
  const message = spelled.message ?? ':attribute must be text or a number';
  return [
    'bail',
    { anyOf: { args: branches, byKind: true, name: spelled.name, message } },
    ...all.filter((rule) => !inner.includes(rule)).map((rule) => reported(rule)),
  ];
}

/** Applies rules to the spelling of a number, and words the error as they do for text. */
function onSpelling(rules: FieldRules, message: string | undefined, where: string): FieldRules {
  const Spelling = valueSchema(['bail|string', { label: '{}' }, rules], where);
  const errorOf = (value: unknown, locale?: string): string | undefined => {
    const result = tryValidateClassSync(Spelling, { value: String(value) }, { ...AS_SENT, locale });
    return result.valid ? undefined : result.errors[0].message;
  };
  const usual = ({ value, attribute, locale }: MessageDetails): string =>
    String(errorOf(value, locale)).replace('{}', () => attribute);
  return Custom((value) => errorOf(value) === undefined, { message: message ?? usual });
}

function isIn({ translate }: Rule, table: RuleTable): boolean {
  return Object.values(table).includes(translate);
}

/** The user's message. The rules of length become several of dtogate's, so their placeholders are filled here. */
export function messageOf({ name, args }: WrittenRule, key: string, messages: Messages): string | undefined {
  const message = own(messages, `${key}.${name}`) ?? own(messages, key) ?? own(messages, name);
  if (!LENGTHS.test(name) && !NUMERIC.test(name)) return message;
  return message?.replace(
    /:(min|max|digits)(?:Length)?\b/g,
    (_all, bound) => args[bound === 'min' ? 0 : args.length - 1],
  );
}

/** Other messages are left to the schema, so that those of a call win over them. */
function fixedMessage({ name, message, isOwn }: Rule): string | undefined {
  if (name === 'integer' && !isOwn) return message ?? ':attribute must be an integer';
  return LENGTHS.test(name) || name === 'digits' ? message : undefined;
}
