import { Custom, tryValidateValueSync, type FieldRules } from '../../index';
import { bySpelling } from '../support/attributes';
import { refuse } from '../support/mistakes';
import { spell, type WrittenRule } from '../support/spelling';
import { onText, same, type Translation } from '../support/translations';
import { isAlike } from './loose';
import { REQUIRED_RULES } from './required-rules';
import { otherField, type RuleTable, type Site } from './site';

const DATE = 'string|dateString:dateOrder=dmy';
const URL = 'url:http,https,ftp,requireScheme=false';
const LOCALHOST = /^(?:\w+:\/\/)?(?:[^/?#@]*@)?localhost(?::\d+)?(?:[/?#]|$)/;

const pattern = onText(({ whole }) => ({ regex: whole || undefined }));

/** The rules for text that take a number too, by its spelling. */
export const SPELLED: RuleTable = {
  alphaDash: onText('alphaDash:ascii'),
  alphaNumeric: onText('alphaNumeric:ascii'),
  contains: onText(({ whole }) => ({ contains: whole })),
  match: pattern,
  notContains: onText(({ whole }) => ({ notContains: whole })),
  regex: pattern,
};

/** The rules that no number passes. */
export const FOR_TEXT: RuleTable = {
  after: (rule) => [DATE, spell('after', rule.args)],
  alpha: onText('alpha:ascii'),
  before: (rule) => [DATE, spell('before', rule.args)],
  date: onText(({ whole }) => (whole ? { dateFormat: whole } : DATE)),
  dateFormat: onText(({ whole }) => ({ dateFormat: whole })),
  email: onText('email'),
  ip: onText('ip'),
  json: (_rule, site) => ['string|json', also(site, 'must be a JSON object or list', (text) => /^\s*[[{]/.test(text))],
  string: same('string'),
  timezone: onText('timezone'),
  url: (_rule, site) => ['string', URL, also(site, 'must be a URL with a full host name', hasFullHost)],
};

/** The rules about another field. */
export const COMPARING: RuleTable = {
  different: (rule, site) => {
    const [rules, read] = [comparedWith('different', rule, site), otherField(rule.args[0], site)];
    const message = site.message ?? `:attribute must differ from ${rule.args[0]}, which must be given`;
    return [rules, Custom((value, at) => read(at) !== undefined && !isAlike(value, read(at)), { message })];
  },
  same: (rule, site) => comparedWith('same', rule, site),
};

export const FIELD_RULES: RuleTable = {
  ...REQUIRED_RULES,
  ...SPELLED,
  ...FOR_TEXT,
  ...COMPARING,
  // Like every rule here, it leaves an absent field to the required rules.
  accepted: (_rule, site) => [
    { accepted: { when: (value: unknown) => value !== undefined } },
    also(site, 'must be accepted', (value) => value !== 'true'),
  ],
  between: ({ args }, site) => [length('minLength', args.slice(0, 1), site), length('maxLength', args.slice(1), site)],
  boolean: same('boolean'),
  digits: (rule, site) => [
    onValue('size')(rule, site),
    also(site, `must be ${rule.whole}`, (value) => typeof value !== 'string' || value === rule.whole),
  ],
  digitsBetween: onValue('between'),
  equals: ({ args, whole }) => spell('equals', args.length > 0 ? [whole] : []),
  in: same('in'),
  integer: (_rule, site) => [
    'numeric|decimal:0',
    also(site, 'must be an integer', (value) => /^[+-]?(?:0|[1-9]\d*)$/.test(value)),
  ],
  max: onValue('max'),
  maxLength: ({ args }, site) => length('maxLength', args, site),
  min: onValue('min'),
  minLength: ({ args }, site) => length('minLength', args, site),
  notIn: ({ args }, site) => [
    spell('notIn', args),
    also(site, 'has a value that is not allowed', (value) => !args.some((one) => isAlike(value, one))),
  ],
  numeric: (_rule, site) => numeric(site),
};

/** What koa-validation asks beyond dtogate's rule of that name, which has passed by then. */
function also({ message }: Site, usual: string, test: (value: string) => boolean): FieldRules {
  return Custom(test, { message: message ?? `:attribute ${usual}` });
}

function hasFullHost(url: string): boolean {
  return LOCALHOST.test(url) || tryValidateValueSync(url, `${URL},requireTld=true`).valid;
}

/** koa-validation reads `'1e3'` as 1, or as no number. */
function numeric(site: Site): FieldRules {
  const isPlain = (value: unknown): boolean => typeof value !== 'string' || !/e/i.test(value);
  return ['numeric', also(site, 'must be a number without an exponent', isPlain)];
}

/** A size rule on the value of a number, which may come as text. */
function onValue(name: string): Translation<Site> {
  return ({ args }, site) => [numeric(site), spell(name, args)];
}

/** The length of a number is that of its spelling. */
function length(name: 'minLength' | 'maxLength', args: readonly string[], { where, message }: Site): FieldRules {
  const rules = spell(name, args);
  const usual = `:attribute must have at ${name === 'minLength' ? 'least' : 'most'} ${args[0]} characters`;
  return [
    { rules, when: (value: unknown) => typeof value !== 'number' },
    bySpelling(rules, { when: (value) => typeof value === 'number', message: message ?? usual }, where),
  ];
}

function comparedWith(name: string, { name: written, args }: WrittenRule, { draft, where }: Site): FieldRules {
  if (args.length !== 1) refuse(where, `"${written}" takes the name of one other field`);
  draft.mentionPath(args[0]);
  return { [name]: { args: args[0], bySpelling: true } };
}
