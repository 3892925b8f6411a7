import { Custom, In, Password, type FieldRules } from '../index';
import { absentFails } from './support/absence';
import { Draft, keyOf, type ReadSchema } from './support/draft';
import { entriesOf, known, ownInAnyCase, refuse } from './support/mistakes';
import { spell } from './support/spelling';

/** One line of confirm-json, as a type of your own is given it. */
export interface ConfirmJsonRule {
  readonly name: string;
  readonly type: string;
  readonly required: boolean;
  /** `undefined` if the column is empty. */
  readonly defaultValue: string | undefined;
  readonly params: readonly string[];
}

/** A type of your own. It passes by returning `true` and adding no message to `errors`. */
export type ConfirmJsonType = (rule: ConfirmJsonRule, data: Record<string, unknown>, errors: string[]) => boolean;

/** What confirm-json keeps in its registries. */
export interface ConfirmJsonOptions {
  /** The values for `enum` by name, as a list or with commas between them. */
  enums?: Readonly<Record<string, string | readonly string[]>>;
  /** Types of your own by name: a validator, or dtogate's rules as a string. They win over the predefined ones. */
  types?: Readonly<Record<string, ConfirmJsonType | string>>;
}

interface Site {
  readonly draft: Draft;
  readonly enums: NonNullable<ConfirmJsonOptions['enums']>;
  readonly where: string;
  readonly isRequired: boolean;
  /** The lines that have a predefined type. */
  readonly predefined: readonly ConfirmJsonRule[];
}

const CONVERTING = /^(?:integer|float|boolean|date|email|enum|authRole)$/i;

const TWELVE_HOURS = /^(?:0?[1-9]|1[0-2])(?::[0-5]\d){1,2} ?[AP]M$/i;

const PRESENCE = { required: true, optional: false };

const TYPES: Readonly<Record<string, (params: readonly string[], site: Site) => FieldRules>> = {
  string: (params, site) => ['string', bounds(params, site)],
  email: (params, site) => ['trim|toLowercase|email', bounds(params, site)],
  integer: (params, site) => ['toInteger', bounds(params, site)],
  float: (params, site) => ['toNumber', bounds(params, site)],
  boolean: () => 'toBoolean',
  date: () => 'date|dateFormat:YYYY-MM-DD',
  time: () => ({ time: { when: (text: string) => !TWELVE_HOURS.test(text) } }),
  regex: (params, { where }) => ({ regex: params.join(',') || refuse(where, 'give the pattern after the default') }),
  enum: ([name = ''], { enums, where }) => oneOf(known(enums, name, where, 'enum')),
  authRole: () => oneOf(process.env.AUTH_ROLE || process.env.AUTH_ROLES || 'guest,subscriber,admin'),
  password,
  compare,
  confirm: compare,
};

/** Reads confirm-json's lines, `name,type,required or optional,default,parameters...`, as a class. */
export function fromConfirmJson(lines: readonly string[], options: ConfirmJsonOptions = {}): ReadSchema {
  if (!Array.isArray(lines)) refuse('fromConfirmJson', 'it takes a list of lines');
  for (const [name, table] of entriesOf(options, 'fromConfirmJson', 'the options')) {
    if (name !== 'enums' && name !== 'types')
      refuse('fromConfirmJson', `there is no option "${name}"; use enums or types`);
    entriesOf(table ?? {}, 'fromConfirmJson', `"${name}"`);
  }
  const { enums = {}, types = {} } = options;
  const draft = new Draft();
  const rules = lines.map((line) => readLine(line, types));
  const predefined = rules.filter(({ type }) => ownInAnyCase(types, type) === undefined);
  for (const rule of rules) {
    const where = `fromConfirmJson.${rule.name}`;
    const mine = ownInAnyCase(types, rule.type);
    draft.add(
      keyOf(rule.name),
      { required: rule.required },
      rule.defaultValue === undefined ? '' : spell('default', [rule.defaultValue]),
      mine === undefined
        ? known(
            TYPES,
            rule.type,
            where,
            'type',
          )(rule.params, { draft, enums, where, predefined, isRequired: rule.required })
        : ownType(mine, rule),
    );
  }
  return draft.build({ name: 'fromConfirmJson', unknownKeys: 'keep' });
}

function readLine(line: unknown, types: object): ConfirmJsonRule {
  if (typeof line !== 'string') refuse('fromConfirmJson', 'each line must be a string');
  const columns = line.split(',');
  const [name, type = '', presence, fallback] = columns.map((column) => column.trim());
  const required = Boolean(presence) && known(PRESENCE, presence, `fromConfirmJson.${name}`, 'presence');
  const is = (pattern: RegExp): boolean => pattern.test(type) && !ownInAnyCase(types as Record<string, unknown>, type);
  // The space in a pattern is its own.
  const params = columns.slice(4).map((param) => (is(/^regex$/i) ? param : param.trim()));
  // confirm-json's docs also write a confirmation without its column for the default.
  if (is(/^(?:compare|confirm)$/i) && !params[0] && fallback) {
    return { name, type, required, defaultValue: undefined, params: [fallback] };
  }
  return { name, type, required, defaultValue: fallback || undefined, params };
}

function bounds([min, max, ...rest]: readonly string[], { where }: Site): FieldRules {
  if (rest.some(Boolean)) refuse(where, 'it takes at most a minimum and a maximum');
  return [min ? spell('min', [min]) : '', max ? spell('max', [max]) : ''];
}

function oneOf(values: string | readonly string[]): FieldRules {
  return In(typeof values === 'string' ? values.split(',').map((value) => value.trim()) : values, { ignoreCase: true });
}

function password(params: readonly string[], site: Site): FieldRules {
  const least = (what: string, usual: number): number => {
    const text = process.env[`PASSWORD_MIN_${what}`]?.trim() || String(usual);
    return /^\d+$/.test(text) ? Number(text) : refuse(site.where, `PASSWORD_MIN_${what} must be a whole number`);
  };
  const [upper, lower, digits, symbols] = ['UPPER', 'LOWER', 'DIGIT', 'SYMBOL'].map((what) => least(what, 1));
  return [Password({ minLength: least('LENGTH', 8), upper, lower, digits, symbols }), bounds(params, site)];
}

function compare([other]: readonly string[], site: Site): FieldRules {
  if (!other) refuse(site.where, 'name the field to compare with');
  site.draft.mention(keyOf(other));
  // The other field is converted by the time they are compared, so this one must be too.
  const theirs = site.predefined.find(({ name, type }) => name === other && CONVERTING.test(type));
  const message = `:attribute must match ${other}`;
  const whenAbsent = site.isRequired
    ? ''
    : absentFails({ name: 'same', message }, ({ parent }) => parent[other] !== undefined);
  return [
    'bail',
    whenAbsent,
    { same: other },
    theirs ? known(TYPES, theirs.type, site.where, 'type')(theirs.params, site) : '',
  ];
}

function ownType(type: ConfirmJsonType | string, rule: ConfirmJsonRule): FieldRules {
  if (typeof type !== 'function') return type;
  const test = (_value: unknown, { parent }: { parent: Record<string, unknown> }): boolean | string => {
    const errors: string[] = [];
    const verdict = type(rule, parent, errors);
    return errors.length > 0 ? String(errors[0]) : verdict;
  };
  return ['any', Custom(test, { name: rule.type })];
}
