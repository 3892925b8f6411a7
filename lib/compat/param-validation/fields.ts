import { Custom, type FieldRules } from '../../index';
import {
  attributesOf,
  bound,
  flag,
  given,
  matching,
  patternOf,
  required,
  type Attributes,
} from '../support/attributes';
import { COMPARISONS } from '../support/comparisons';
import { Draft, keyOf, type ReadSchema } from '../support/draft';
import { entriesOf, isTable, known, own, ownInAnyCase, refuse } from '../support/mistakes';

/** A type's own attributes, and its rules. A type without a `kind` cannot be one of several. */
interface Type {
  readonly kind?: 'text' | 'other';
  readonly attributes?: readonly string[];
  rules(field: Attributes, where: string): FieldRules;
}

/** Where the reader is. `parent` is the key of the object that holds the field and its `siblings`. */
interface Site {
  readonly draft: Draft;
  readonly scope: string;
  readonly parent?: string;
  readonly siblings: Attributes;
}

const COMMON = ['type', 'required', 'null-allowed', 'regex64', 'compareWithFiled'];

const TYPES: Readonly<Record<string, Type>> = {
  number: {
    kind: 'other',
    attributes: ['min', 'max'],
    rules: ({ min, max }) => ['number', given({ min: bound(min), max: bound(max) })],
  },
  string: {
    kind: 'text',
    attributes: ['minLength', 'maxLength', 'length'],
    rules: ({ minLength, maxLength, length }) => [
      'string',
      given({ minLength: bound(minLength), maxLength: bound(maxLength), size: bound(length) }),
    ],
  },
  date: { kind: 'text', rules: () => 'dateString' },
  email: { kind: 'text', rules: () => 'email' },
  phone: { kind: 'text', rules: () => 'phone:international=true' },
  IMEI: { kind: 'text', rules: () => 'imei' },
  boolean: { kind: 'other', rules: () => 'boolean' },
  Enum: {
    attributes: ['values'],
    rules: ({ values }, where) => ({ in: values ?? refuse(where, 'its type needs a list in "values"') }),
  },
  array: { attributes: ['rows'], rules: ({ rows }) => (rows === undefined ? 'array|any' : 'array') },
  object: { attributes: ['body'], rules: () => 'object' },
};

/** For each sign of order, the rule for two numbers and that for two dates. */
const ORDERS: Readonly<Record<string, readonly [string, string]>> = {
  '<': ['lessThan', 'before'],
  '<=': ['lessThanOrEqual', 'beforeOrEqual'],
  '>': ['greaterThan', 'after'],
  '>=': ['greaterThanOrEqual', 'afterOrEqual'],
};

/** The class for one scope of a route, such as its `BODY`. */
export function readScope(fields: unknown, scope: string): ReadSchema {
  const draft = new Draft();
  readFields(fields, { draft, scope, siblings: {} });
  return draft.build({ name: scope, unknownKeys: 'keep' });
}

function readFields(fields: unknown, site: Site): void {
  const entries = entriesOf(fields, site.parent ? `${site.scope}.${site.parent}` : site.scope, 'its fields');
  const siblings = Object.fromEntries(entries);
  for (const [name, field] of entries) readField(field, keyOf(name, site.parent), { ...site, siblings });
}

/** Whether it holds, at any depth, a field with one of the types. */
export function describesFields(value: unknown): boolean {
  const isField = (one: unknown): boolean =>
    isTable(one) && typeof one.type === 'string' && ownInAnyCase(TYPES, one.type.split('|')[0].trim()) !== undefined;
  return isTable(value) && Object.values(value).some((one) => isField(one) || describesFields(one));
}

/** An object may be written as its fields alone. With no `required` of its own, it is needed if one of them is. */
function readUntyped(written: Attributes, key: string, site: Site): void {
  const where = `${site.scope}.${key}`;
  const entries = Object.entries(written);
  const flags = Object.fromEntries(entries.filter(([, value]) => !isTable(value)));
  const isRequired = flag(attributesOf(flags, ['required', 'null-allowed'], where), 'required', where);
  const isNullable = flag(flags, 'null-allowed', where) === true;
  const presence = isRequired ?? (isNullable || undefined);
  site.draft.add(key, 'object', presence === undefined ? '' : presence ? 'required' : 'optional', {
    nullable: isNullable,
  });
  readFields(Object.fromEntries(entries.filter(([, value]) => isTable(value))), { ...site, parent: key });
}

function readField(written: unknown, key: string, site: Site): void {
  if (isTable(written) && typeof written.type !== 'string' && describesFields(written)) {
    return readUntyped(written, key, site);
  }
  const where = `${site.scope}.${key}`;
  const types = typesOf(written, where);
  const field = attributesOf(written, [...COMMON, ...types.flatMap(({ attributes = [] }) => attributes)], where);
  const { regex64, compareWithFiled = [], rows, body } = field;
  const forms = types.map((type) => type.rules(field, where));
  const isText = types.length === 1 && types[0].kind === 'text';
  site.draft.add(
    key,
    flag(field, 'required', where) === false ? 'optional' : required(types[0] === TYPES.array),
    flag(field, 'null-allowed', where) ? 'nullable' : '',
    forms.length === 1 ? forms[0] : { anyOf: forms },
    regex64 === undefined ? '' : matching(decode(regex64, where), isText, where),
    [compareWithFiled].flat().map((one) => comparison(String(one), types, site, where)),
  );
  if (body !== undefined) readFields(body, { ...site, parent: key });
  if (rows === undefined) return;
  // The rows are either the attributes of an item, or the fields of items that are objects.
  const namesFields = isTable(rows) && Object.values(rows).every(isTable);
  readField(namesFields ? { type: 'object', body: rows } : rows, `${key}.*`, { ...site, siblings: {} });
}

function typesOf(field: unknown, where: string): Type[] {
  if (!isTable(field) || typeof field.type !== 'string') refuse(where, 'it needs a type, as in { "type": "string" }');
  const types = field.type.split('|').map((name) => known(TYPES, name.trim(), where, 'type'));
  if (types.length > 1 && types.some(({ kind }) => !kind)) refuse(where, 'array, object and Enum must stand alone');
  return types;
}

/** Node decodes anything as base64, so only text that comes back from a round trip is taken. */
function decode(regex64: unknown, where: string): RegExp {
  const source = Buffer.from(String(regex64), 'base64').toString();
  const bare = (text: string): string => text.replaceAll('=', '');
  if (source === '' || bare(Buffer.from(source).toString('base64')) !== bare(String(regex64))) {
    refuse(where, '"regex64" must be a pattern in base64');
  }
  return patternOf(source, where);
}

function comparison(written: string, types: readonly Type[], { parent, siblings }: Site, where: string): FieldRules {
  const [sign, name = ''] = written.split(/:(.*)/s).map((part) => part.trim());
  const holds = known(COMPARISONS, sign, where, 'operator');
  const other = own(siblings, name) ?? refuse(where, `it is compared with "${name}", which is no field beside it`);
  const path = keyOf(name, parent).replace(/\\(.)/g, '$1');
  const order = own(ORDERS, sign);
  if (!order) return { [sign.startsWith('!') ? 'different' : 'same']: { args: path, bySpelling: sign.length === 2 } };
  const both = [...types, ...typesOf(other, where)];
  if (both.every((type) => type === TYPES.number)) return { [order[0]]: path };
  if (both.every((type) => type === TYPES.date)) return { [order[1]]: path };
  if (both.some((type) => type === TYPES.array || type === TYPES.object)) {
    refuse(where, `"${sign}" cannot compare a list or an object`);
  }
  // dtogate's rules would compare the lengths of texts, where JavaScript goes by their characters.
  return Custom<number>(
    (value, { parent: held }) => (held[name] ?? undefined) === undefined || holds(value, held[name] as number),
    {
      name: order[0],
      message: ({ attribute }) => `${attribute} must be ${sign} ${name}`,
    },
  );
}
