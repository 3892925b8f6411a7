import type { RouteTable } from '../http/middleware/public-types';
import { Custom, Replace, type FieldRules, type RuleContext } from '../index';
import { blankFails } from './support/absence';
import { attributesOf, bound, flag, given, matching, patternOf, type Attributes } from './support/attributes';
import { Draft, type ReadSchema } from './support/draft';
import { entriesOf, isTable, known, ownInAnyCase, refuse } from './support/mistakes';
import { narrowestOnly, tableOf } from './support/routes';
import { isJson, isPath, load } from './support/sources';

/** An api-req-validator schema: by path, the fields of the body, the query and the params. */
export type ApiReqValidatorSchema = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

/** A `dataType`: its rules, and its own attributes. */
type Type = readonly [rules: FieldRules, attributes: readonly string[]];

type Part = 'body' | 'query' | 'params';

/** Where the reader is. `top` is the first name of the field's key, by which the parts are merged. */
interface Site {
  readonly draft: Draft;
  readonly route: string;
  readonly part: Part;
  readonly top: string;
}

const NAME = 'fromApiReqValidator';
const COMMON = ['required', 'dataType', 'regex', 'allowedValues'];
const TEXT = ['length'];
const RANGE = ['min', 'max'];

/** dtogate reads `?tags=a` as a list of one, but the handler's own `req.query` would have text. */
function sentAsList(part: 'query' | 'params'): FieldRules {
  const options = { name: 'array', message: ':attribute must be an array' };
  return Custom((_list, { request, field }) => typeof request?.[part][field] !== 'string', options);
}

/** Other text becomes what no conversion takes. A `Transform` would hide the field's type from JSON Schema. */
function onlyText({ source }: RegExp): FieldRules {
  return Replace(new RegExp(`^(?!${source}).+`, 's'), '?');
}

const TYPES: Readonly<Record<string, Type>> = {
  string: ['string', TEXT],
  email: ['email', TEXT],
  int: [[onlyText(/^[+-]?\d+$/), 'toInteger|integer'], RANGE],
  float: ['toNumber|number', RANGE],
  number: ['toNumber|number', RANGE],
  alphanumeric: ['alphaNumeric:ascii', TEXT],
  alpha: ['alpha:ascii', TEXT],
  bool: [[onlyText(/^(?:true|false|[01])$/), 'toBoolean|boolean'], []],
  mobile: ['phone', TEXT],
  date: [['string', { dateFormat: { args: ['YYYY-MM-DD', 'YYYY/MM/DD'], name: 'dateString' } }], TEXT],
};

/** Reads an api-req-validator schema, or the file that exports it as `schema`, as a table that denies other routes. */
export function fromApiReqValidator(schema: ApiReqValidatorSchema | string | URL): RouteTable {
  const routes = entriesOf(schemaIn(schema), NAME, 'the schema').map(([path, fields]) => {
    const where = `${NAME}, ${path}`;
    const entries = entriesOf(fields, where, 'its fields');
    const parts: Part[] =
      entries.length === 0 ? [] : /[:*]/.test(path) ? ['body', 'query', 'params'] : ['body', 'query'];
    return {
      method: 'ALL',
      path,
      rules: Object.fromEntries(parts.map((part) => [part, readPart(entries, part, where)])),
    };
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

/** Every copy of a field is checked, since the handler may read any of them. */
function readPart(fields: [string, unknown][], part: Part, route: string): ReadSchema {
  const draft = new Draft();
  for (const [key, field] of fields) readField(field, key, { draft, route, part, top: key.split('.')[0] });
  return draft.build({ name: route, unknownKeys: 'keep' });
}

/** A field is required in each part that holds it, and in the body if the URL does not. */
function isDue({ part, top }: Site, { request }: RuleContext): boolean {
  const holds = (values: object = {}): boolean =>
    Object.keys(values).some((key) => key === top || key.startsWith(`${top}[`));
  return part === 'body' ? !holds(request?.query) && !holds(request?.params) : holds(request?.[part]);
}

/** No attribute is an object, so a key that holds one is a nested field, even if it is called `length`. */
function readField(written: unknown, key: string, site: Site): void {
  const { draft, route, part } = site;
  const where = `${route}.${key}`;
  const entries = entriesOf(written, where, 'its rules');
  const field = Object.fromEntries(entries.filter(([, value]) => !isTable(value)));
  const [outer, inner] = String(field.dataType).split(/\+(.*)/);
  const isList = outer.toLowerCase() === 'array';
  const isRequired = flag(field, 'required', where);
  const rules = valueRules(isList ? inner : field.dataType, field, where);
  // Only a list with no type for its items may be empty.
  const when = (value: unknown, context: RuleContext): boolean =>
    value === undefined && !key.includes('*') ? isDue(site, context) : !(isList && !inner && Array.isArray(value));
  draft.add(
    key,
    isRequired ? { required: { when } } : { optional: isRequired === false },
    blankFails(isList ? 'array' : rules, where),
    isList ? 'array' : '',
    isList && part !== 'body' ? sentAsList(part) : '',
  );
  // On a list, the other attributes are about its items.
  draft.add(isList ? `${key}.*` : key, rules);
  for (const [name, nested] of entries.filter(([, value]) => isTable(value))) {
    readField(nested, `${key}${isList ? '.*' : ''}.${name}`, site);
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
