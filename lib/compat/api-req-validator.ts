import type { RouteTable } from '../http/middleware/public-types';
import type { FieldRules } from '../index';
import { attributesOf, bound, flag, given, matching, patternOf, required, type Attributes } from './support/attributes';
import { Draft } from './support/draft';
import { entriesOf, isTable, known, ownInAnyCase, refuse } from './support/mistakes';
import { narrowestOnly, tableOf } from './support/routes';
import { isJson, isPath, load } from './support/sources';

/** An api-req-validator schema: by path, the fields of the body. */
export type ApiReqValidatorSchema = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

/** A `dataType`: its rules, and its own attributes. */
type Type = readonly [rules: string, attributes: readonly string[]];

const NAME = 'fromApiReqValidator';
const COMMON = ['required', 'dataType', 'regex', 'allowedValues'];
const TEXT = ['length'];
const RANGE = ['min', 'max'];

const TYPES: Readonly<Record<string, Type>> = {
  string: ['string', TEXT],
  email: ['email', TEXT],
  int: ['toInteger|integer', RANGE],
  float: ['toNumber|number', RANGE],
  number: ['toNumber|number', RANGE],
  alphanumeric: ['alphaNumeric:ascii', TEXT],
  alpha: ['alpha:ascii', TEXT],
  bool: ['toBoolean|boolean', []],
  mobile: ['phone', TEXT],
  date: ['dateString', TEXT],
};

/** Reads an api-req-validator schema, or the file that exports it as `schema`, as a table that denies other routes. */
export function fromApiReqValidator(schema: ApiReqValidatorSchema | string | URL): RouteTable {
  const routes = entriesOf(schemaIn(schema), NAME, 'the schema').map(([path, fields]) => {
    const where = `${NAME}, ${path}`;
    const draft = new Draft();
    const entries = entriesOf(fields, where, 'its fields');
    for (const [key, field] of entries) readField(field, key, draft, where);
    const rules = entries.length > 0 ? { body: draft.build({ name: where, unknownKeys: 'keep' }) } : {};
    return { method: 'ALL', path, rules };
  });
  return tableOf(narrowestOnly(routes), NAME, { unlisted: 'reject' });
}

/** JSON has no exports, so it may be the schema itself. */
function schemaIn(source: unknown): unknown {
  const loaded = load(source);
  if (isTable(loaded) && 'schema' in loaded) return loaded.schema;
  const isModule = isPath(source) && !isJson(source);
  return isModule ? refuse(String(source), 'it must export the routes as "schema"') : loaded;
}

/** No attribute is an object, so a key that holds one is a nested field, even if it is called `length`. */
function readField(written: unknown, key: string, draft: Draft, route: string): void {
  const where = `${route}.${key}`;
  const entries = entriesOf(written, where, 'its rules');
  const field = Object.fromEntries(entries.filter(([, value]) => !isTable(value)));
  const [outer, inner] = String(field.dataType).split(/\+(.*)/);
  const isList = outer.toLowerCase() === 'array';
  const isRequired = flag(field, 'required', where);
  draft.add(key, isRequired ? required(isList) : { optional: isRequired === false }, isList ? 'array' : '');
  // On a list, the other attributes are about its items.
  draft.add(isList ? `${key}.*` : key, valueRules(isList ? inner : field.dataType, field, where));
  for (const [name, nested] of entries.filter(([, value]) => isTable(value))) {
    readField(nested, `${key}${isList ? '.*' : ''}.${name}`, draft, route);
  }
}

function valueRules(dataType: unknown, field: Attributes, where: string): FieldRules {
  const { length, min, max, regex, allowedValues } = field;
  const name = String(dataType ?? impliedType(field) ?? '');
  // After `array+` the name may be a plural.
  const [rules, attributes] = name
    ? (ownInAnyCase(TYPES, name.replace(/s$/, '')) ?? known(TYPES, name, where, 'dataType'))
    : ['any', []];
  attributesOf(field, [...COMMON, ...attributes], where);
  return [
    rules,
    given({ maxLength: bound(length), min: bound(min), max: bound(max), in: allowedValues }),
    regex === undefined ? '' : matching(patternOf(regex, where), attributes === TEXT, where),
  ];
}

function impliedType({ length, min, max }: Attributes): string | undefined {
  if (length !== undefined) return 'string';
  return (min ?? max) === undefined ? undefined : 'float';
}
