import { RequiredIf, type FieldRules } from '../../index';
import { bySpelling } from '../support/attributes';
import type { Draft } from '../support/draft';
import { refuse } from '../support/mistakes';
import { valueAt } from '../support/paths';
import { spell, type WrittenRule } from '../support/spelling';
import { onText, same, type Translation } from '../support/translations';

/** The field that a rule stands on. */
export interface Site {
  readonly draft: Draft;
  readonly key: string;
  readonly where: string;
  /** The rule's message, where the reader has had to fill it in. */
  readonly message?: string;
}

export type RuleTable = Readonly<Record<string, Translation<Site>>>;

/** The rules that decide whether a field must be there. */
export const REQUIRED_RULES: RuleTable = {
  required: same('required'),
  requiredIf: requiredByPairs(true),
  requiredNotIf: requiredByPairs(false),
  requiredWith: aboutFields('requiredWith'),
  requiredWithAll: aboutFields('requiredWithAll'),
  requiredWithout: aboutFields('requiredWithout'),
  requiredWithoutAll: aboutFields('requiredWithoutAll'),
};

const pattern = onText(({ whole }) => ({ regex: whole || undefined }));

export const FIELD_RULES: RuleTable = {
  ...REQUIRED_RULES,
  // Like every rule here, it leaves an absent field to the required rules.
  accepted: () => ({ accepted: { when: (value: unknown) => value !== undefined } }),
  after: onText(same('after')),
  alpha: onText('alpha:ascii'),
  alphaDash: onText('alphaDash:ascii'),
  alphaNumeric: onText('alphaNumeric:ascii'),
  before: onText(same('before')),
  between: ({ args }, site) => [length('minLength', args.slice(0, 1), site), length('maxLength', args.slice(1), site)],
  boolean: same('boolean'),
  contains: onText(({ whole }) => ({ contains: whole })),
  date: onText(({ whole }) => (whole ? { dateFormat: whole } : 'dateString')),
  dateFormat: onText(({ whole }) => ({ dateFormat: whole })),
  different: comparedWith('different'),
  digits: onValue('size'),
  digitsBetween: onValue('between'),
  email: onText('email'),
  equals: ({ args, whole }) => spell('equals', args.length > 0 ? [whole] : []),
  in: same('in'),
  integer: () => 'numeric|decimal:0',
  ip: onText('ip'),
  json: onText('json'),
  match: pattern,
  max: onValue('max'),
  maxLength: ({ args }, site) => length('maxLength', args, site),
  min: onValue('min'),
  minLength: ({ args }, site) => length('minLength', args, site),
  notContains: onText(({ whole }) => ({ notContains: whole })),
  notIn: same('notIn'),
  numeric: same('numeric'),
  regex: pattern,
  same: comparedWith('same'),
  string: same('string'),
  timezone: onText('timezone'),
  url: onText('url:requireScheme=false'),
};

export const FILE_RULES: RuleTable = {
  ...REQUIRED_RULES,
  size: fileSize,
  extension: same('extension'),
  mime: same('mime'),
  image: same('image'),
  name: ({ whole }) => spell('fileName', [whole]),
};

/** Declares a key and the containers on the way to it, whose other contents are then free. */
export function mention({ draft }: Pick<Site, 'draft'>, key: string): void {
  const names = key.split('.');
  names.forEach((_name, index) => draft.mention(names.slice(0, index + 1).join('.')));
}

/** A size rule on the value of a number, which may come as text. */
function onValue(name: string): Translation {
  return ({ args }) => ['numeric', spell(name, args)];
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

function aboutFields(name: string): Translation<Site> {
  return ({ args }, site) => {
    for (const other of args) mention(site, other);
    return spell(name, args);
  };
}

function comparedWith(name: string): Translation<Site> {
  return ({ name: written, args }, site) => {
    if (args.length !== 1) refuse(site.where, `"${written}" takes the name of one other field`);
    mention(site, args[0]);
    return { [name]: { args: args[0], bySpelling: true } };
  };
}

/** Requires the field when every named field is there, and has, or has not, the value beside its name. */
function requiredByPairs(mustMatch: boolean): Translation<Site> {
  return ({ name, args }, site) => {
    if (args.length === 0 || args.length % 2 === 1) refuse(site.where, `"${name}" takes pairs of a field and a value`);
    const pairs = args.flatMap((other, index) => (index % 2 === 0 ? [[other, args[index + 1]]] : []));
    for (const [other] of pairs) mention(site, other);
    if (mustMatch && pairs.length === 1) return spell('requiredIf', args);
    return RequiredIf((parent, { root }) =>
      pairs.every(([other, wanted]) => {
        const value = valueAt(site.key.includes('.') ? root : parent, other.split('.'));
        const isMatch = (typeof value !== 'object' || value === null) && String(value) === wanted;
        return value !== undefined && isMatch === mustMatch;
      }),
    );
  };
}

function fileSize({ args }: WrittenRule, { where }: Site): FieldRules {
  const bounds: Record<string, string> = {};
  for (let index = 0; index < args.length; index += 2) {
    const [bound, size] = args.slice(index);
    if ((bound !== 'min' && bound !== 'max') || !size) refuse(where, 'write a size as size:min,10kb,max,20kb');
    bounds[bound] = /^[\d.]+$/.test(size) ? `${size}kb` : size;
  }
  return { fileSize: bounds };
}
