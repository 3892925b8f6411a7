import type { FieldRules } from '../index';
import { absentFails } from './support/absence';
import { Draft, keyOf, type ReadSchema } from './support/draft';
import { entriesOf, known, own, refuse } from './support/mistakes';
import { spell, splitRules, type WrittenRule } from './support/spelling';
import { onText, reportedAs, same, type Translation } from './support/translations';

type Kind = 'string' | 'number' | 'numeric' | 'array';

/** One rule: its translation, the kind that it gives its field, and whether it goes by the value's size. */
interface Meaning {
  readonly translate: Translation<Draft>;
  readonly kind?: Kind;
  readonly measures?: 'bound' | 'field';
}

const text = (rules: string | Translation): Meaning => ({ translate: onText(rules), kind: 'string' });
const plain = (name: string, kind?: Kind): Meaning => ({ translate: same(name), kind });
const size = (name: string): Meaning => ({ translate: same(name), measures: 'bound' });
const anyCase = (name: string): Meaning => ({ translate: ({ args }) => `${spell(name, args)},ignoreCase=true` });

const RULES: Readonly<Record<string, Meaning>> = {
  required: plain('required'),
  string: plain('string', 'string'),
  integer: { translate: () => 'toInteger|integer', kind: 'number' },
  numeric: plain('numeric', 'numeric'),
  boolean: plain('boolean'),
  array: plain('array', 'array'),
  distinct: plain('distinct', 'array'),
  size: size('size'),
  min: size('min'),
  max: size('max'),
  between: size('between'),
  ...comparison('gt', 'graterThan', 'greaterThan'),
  ...comparison('gte', 'graterThanOrEqual', 'greaterThanOrEqual'),
  ...comparison('lt', 'lessThan'),
  ...comparison('lte', 'lessThanOrEqual'),
  alpha: text('alpha:ascii'),
  alphaNum: text('alphaNumeric:ascii'),
  alphaDash: text('alphaDash:ascii'),
  email: text('email'),
  json: text('json'),
  uuid: text('uuid:1,3,4,5'),
  regExp: text(({ whole }) => ({ regex: whole })),
  includes: text(({ args }) => ({ containsAny: { args, ignoreCase: true } })),
  in: anyCase('in'),
  notIn: anyCase('notIn'),
  digits: plain('digits'),
  digitsBetween: plain('digitsBetween'),
  lat: plain('latitude'),
  latitude: plain('latitude'),
  lng: plain('longitude'),
  longitude: plain('longitude'),
  after: date('after'),
  before: date('before'),
  beforeOrEqual: date('beforeOrEqual'),
  dateEquals: date('dateEquals'),
  same: { translate: (rule, draft) => aboutField('same', rule, draft) },
  unique: plain('unique'),
  exists: plain('exists'),
  bail: plain('bail'),
};

/** Reads verifijs rules, and messages by `field_rule` or `rule`, as a class. */
export function fromVerifijs(
  rules: Readonly<Record<string, string>>,
  messages: Readonly<Record<string, string>> = {},
): ReadSchema {
  entriesOf(messages, 'fromVerifijs', 'the messages');
  const fields = new Map(
    entriesOf(rules, 'fromVerifijs', 'the rules').map(([name, one]) => [name, readRules(name, one)]),
  );
  const draft = new Draft();
  for (const [field, all] of fields) {
    const translate = (rule: Rule): FieldRules => {
      const message = own(messages, `${field}_${rule.name}`) ?? own(messages, rule.name);
      const isSame = rule.translate === RULES.same.translate;
      const translated = isSame ? sameRules(rule, all, fields, draft, message) : rule.translate(rule, draft);
      return rule.translate === RULES.bail.translate ? translated : reportedAs(rule.name, message, translated);
    };
    const sized = all.filter(({ measures }) => measures);
    const compared = sized.flatMap(({ measures, whole }) => (measures === 'field' && fields.get(whole)) || []);
    // A list must not slip past a list of forbidden values.
    const isOpen = kindOf(all) === 'array' || !all.some((rule) => rule.translate === RULES.notIn.translate);
    draft.add(keyOf(field), isOpen ? 'any' : '');
    if (sized.length === 0 || kindOf(all)) draft.add(keyOf(field), ...all.map(translate));
    else {
      const bail = all.filter((rule) => rule.translate === RULES.bail.translate);
      const kinds = kindsToMeasure(sized, kindOf(compared)).filter((kind) => isOpen || kind !== 'array');
      const branches = kinds.map((kind) => [
        kind,
        kind === 'array' ? 'any' : '',
        ...[...bail, ...sized].map(translate),
      ]);
      draft.add(
        keyOf(field),
        { anyOf: { args: branches, byKind: true } },
        ...all.filter((rule) => !rule.measures).map(translate),
      );
    }
  }
  return draft.build({ name: 'fromVerifijs', unknownKeys: 'keep' });
}

type Rule = WrittenRule & Meaning;

function readRules(field: string, written: unknown): Rule[] {
  const where = `fromVerifijs.${field}`;
  if (typeof written !== 'string') refuse(where, 'its rules must be a string');
  return splitRules(written).map((rule) => ({ ...rule, ...known(RULES, rule.name, where, 'rule') }));
}

/** `same` fails a field that is left out. An `integer` is converted by then, so it is compared by its spelling. */
function sameRules(
  rule: Rule,
  all: readonly Rule[],
  fields: ReadonlyMap<string, readonly Rule[]>,
  draft: Draft,
  message = `:attribute must match ${rule.whole}`,
): FieldRules {
  const has = (rules: readonly Rule[], { translate }: Meaning): boolean =>
    rules.some((one) => one.translate === translate);
  const bySpelling = has([...all, ...(fields.get(rule.whole) ?? [])], RULES.integer);
  return [
    has(all, RULES.required) ? '' : absentFails({ message }),
    aboutField('same', rule, draft) + (bySpelling ? ',bySpelling=true' : ''),
  ];
}

function kindOf(rules: readonly Rule[]): Kind | undefined {
  return (rules.find(({ kind }) => kind === 'numeric') ?? rules.find(({ kind }) => kind))?.kind;
}

/** With no type rule, a value is measured as what it is. A bound that is no count can only be meant for a number. */
function kindsToMeasure(rules: readonly Rule[], ofOtherField: Kind | undefined): Kind[] {
  if (ofOtherField) return [ofOtherField === 'numeric' ? 'number' : ofOtherField];
  const isFractionOrNegative = (bound: string): boolean => Number(bound) < 0 || Number(bound) % 1 > 0;
  return rules.some(({ args }) => args.some(isFractionOrNegative)) ? ['number'] : ['string', 'number', 'array'];
}

function comparison(name: string, ...aliases: string[]): Record<string, Meaning> {
  const meaning: Meaning = {
    translate: (rule, draft) =>
      Number.isNaN(Number(rule.whole)) ? aboutField(name, rule, draft) : spell(name, rule.args),
    measures: 'field',
  };
  return Object.fromEntries([name, ...aliases].map((one) => [one, meaning]));
}

function date(name: string): Meaning {
  const isField = (bound: string): boolean => /^[\p{L}_$]/u.test(bound);
  return {
    translate: (rule, draft) => [
      'string',
      isField(rule.whole) ? aboutField(name, rule, draft) : spell(name, [rule.whole]),
    ],
    kind: 'string',
  };
}

function aboutField(name: string, { args }: WrittenRule, draft: Draft): string {
  for (const other of args) draft.mention(keyOf(other));
  return spell(name, args);
}
