import type { RouteRules, RouteTable } from '../http/middleware/public-types';
import { Custom, Password, Prohibited, type FieldRules } from '../index';
import { blankFails } from './support/absence';
import { attributesOf, bound, given, patternOf, required, type Attributes } from './support/attributes';
import { Draft, keyOf } from './support/draft';
import { entriesOf, isTable, known, own, refuse } from './support/mistakes';
import { valueAt } from './support/paths';
import { routesByMethod, tableOf, usualPart } from './support/routes';
import { load } from './support/sources';

/** quick-validate's `apiValidations`: by method, path and part, the names that are `required` and `optional`. */
export type QuickValidateRoutes = Readonly<Record<string, Readonly<Record<string, object>>>>;

/** quick-validate's `validationSchema`: the properties of each field, by its name. */
export type QuickValidateFields = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

/** What an optional field's `''` means in a part. */
interface Reading {
  readonly dropsEmpty: boolean;
  readonly isQuery: boolean;
}

const NAME = 'fromQuickValidate';
const PARTS = ['body', 'query', 'params', 'headers'];
const LISTS = ['required', 'optional'];
const LENGTHS = ['length', 'minlength', 'maxlength'];
const PROPERTIES = ['type', ...LENGTHS, 'regex', 'enumVals', 'missing_err_code', 'invalid_err_code'];

const PLAIN_PASSWORD =
  ':attribute must be one line with a letter from A to Z, one from a to z, and a digit from 0 to 9';

/** A prohibited field that is empty is dropped, and a `Transform` would hide the field's type from JSON Schema. */
const DROP_EMPTY = Prohibited({ when: (value) => value === '' });

/** Each has a type rule, so that a value of another kind gets the field's code too. */
const TYPES: Readonly<Record<string, (field: Attributes, where: string) => FieldRules>> = {
  String: () => 'string',
  Number: () => 'toNumber|number',
  boolean: () => 'boolean',
  Array: () => 'array|any',
  Object: () => 'object',
  email: () => 'string|email',
  password: () => [
    'string|bail',
    Password({ minLength: 8, maxLength: 15, upper: 1, lower: 1, digits: 1, symbols: 1, symbolSet: '!@#$&*' }),
    Custom(isPlainPassword, { name: 'password', message: PLAIN_PASSWORD }),
  ],
  enum: ({ enumVals }, where) => {
    if (!Array.isArray(enumVals)) refuse(where, 'its type needs a list in "enumVals"');
    return ['string', 'number', 'boolean'].find((kind) => enumVals.every((one) => typeof one === kind)) ?? 'any';
  },
  regex: ({ regex }, where) => (regex === undefined ? refuse(where, 'its type needs a pattern in "regex"') : 'string'),
};

/** Reads quick-validate's two objects, or their JSON files, as a route table. Its error codes are each error's `code`. */
export function fromQuickValidate(
  routes: QuickValidateRoutes | string | URL,
  fields: QuickValidateFields | string | URL,
  removeExtra = false,
): RouteTable {
  const shared = Object.fromEntries(entriesOf(load(fields), NAME, 'the fields'));
  const read = (written: unknown, method: string, where: string): RouteRules => {
    const hasNoPart = isTable(written) && LISTS.some((list) => list in written);
    const parts = hasNoPart ? { [usualPart(method)]: written } : attributesOf(written, PARTS, where);
    const classes = Object.entries(parts).map(([part, lists]) => {
      const name = `${where} ${part}`;
      const draft = readPart(lists, shared, name, {
        dropsEmpty: removeExtra && part === 'body',
        isQuery: part === 'query',
      });
      return [part, draft.build({ name, unknownKeys: removeExtra ? 'strip' : 'keep' })];
    });
    return Object.fromEntries(classes) as RouteRules;
  };
  return tableOf(routesByMethod(load(routes), NAME, read), NAME);
}

function readPart(lists: unknown, shared: Attributes, part: string, reading: Reading): Draft {
  const draft = new Draft();
  const seen = new Set<string>();
  for (const [list, names] of Object.entries(attributesOf(lists, LISTS, part))) {
    if (!Array.isArray(names)) refuse(part, `"${list}" must be a list of names`);
    for (const name of names.map(String)) {
      const where = `${part}.${name}`;
      if (seen.has(name)) refuse(where, 'it is listed twice');
      seen.add(name);
      const field =
        own(shared, name) ?? valueAt(shared, name.split('.')) ?? refuse(where, 'it is not among the fields');
      draft.add(keyOf(name), readField(attributesOf(field, PROPERTIES, where), list === 'required', reading, where));
    }
  }
  return draft;
}

function readField(
  field: Attributes,
  isRequired: boolean,
  { dropsEmpty, isQuery }: Reading,
  where: string,
): FieldRules {
  const { length, minlength, maxlength, regex, enumVals, missing_err_code = 1111, invalid_err_code = 1001 } = field;
  const type = known(TYPES, String(field.type), where, 'type');
  if (type === TYPES.Number && length !== undefined) refuse(where, '"length" is for text; give it the type String');
  const rules = [
    type(field, where),
    given({ size: bound(length), minLength: bound(minlength), maxLength: bound(maxlength), in: enumVals }),
    regex === undefined ? '' : patternOf(regex, where),
  ];
  const invalid = { rules, code: invalid_err_code };
  if (isRequired) return [{ rules: required(type === TYPES.Array), code: missing_err_code }, invalid];
  if (dropsEmpty) return [DROP_EMPTY, invalid];
  // quick-validate takes `?page=` for a Number.
  const takesBlank = isQuery && type === TYPES.Number && enumVals === undefined;
  return takesBlank ? invalid : { ...invalid, rules: [blankFails(rules, where), rules] };
}

/** dtogate's rule counts the letters and digits of any script. */
function isPlainPassword(text: string): boolean {
  return [/[A-Z]/, /[a-z]/, /\d/, /^.*$/].every((pattern) => pattern.test(text));
}
