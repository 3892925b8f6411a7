import type { RouteRules, RouteTable } from '../http/middleware/public-types';
import { Default, Transform, tryValidateValueSync, type FieldRules } from '../index';
import { attributesOf, flag, given, patternOf, required, type Attributes } from './support/attributes';
import { Draft, keyOf, type ReadSchema } from './support/draft';
import { entriesOf, isTable, own, refuse } from './support/mistakes';
import { narrowestOnly, routesByMethod, tableOf, usualPart } from './support/routes';
import { load } from './support/sources';

/** A parse-route-data config: by method and path, the fields of a route, or `null` for one without any. */
export type ParseRouteDataConfig = Readonly<
  Record<string, Readonly<Record<string, Readonly<Record<string, object>> | null>>>
>;

/** A type's own attributes, and its rules. */
interface Type {
  readonly attributes: readonly string[];
  rules(field: Attributes, where: string): FieldRules;
}

const NAME = 'fromParseRouteData';

const OBJECT_ID: Type = { attributes: [], rules: () => 'string|mongoId' };

/** By the name of the constructor, since a config that was loaded in another realm has other constructors. */
const TYPES: Readonly<Record<string, Type>> = {
  String: {
    attributes: ['maxLength', 'match', 'canBe'],
    rules: ({ maxLength, match, canBe }, where) => [
      'string',
      given({ maxLength, in: canBe }),
      match === undefined ? '' : patternOf(match, where),
    ],
  },
  Number: { attributes: ['min', 'max'], rules: ({ min, max }) => ['number', given({ min, max })] },
  Boolean: { attributes: [], rules: () => 'boolean' },
  Date: { attributes: ['notBefore'], rules: ({ notBefore }) => ['date', given({ afterOrEqual: notBefore })] },
  Object: { attributes: ['itemsSchema', 'strict'], rules: objectRules },
  Array: { attributes: ['maxLength', 'itemsType', 'itemsSchema', 'strict'], rules: listRules },
  // Mongoose and its driver have had all these names for it.
  ObjectId: OBJECT_ID,
  ObjectID: OBJECT_ID,
  SchemaObjectId: OBJECT_ID,
};

/** In a query, a list or an object may be written as JSON. Other text stays, even if it spells a number. */
const FROM_JSON = Transform((value: unknown) => {
  const read = typeof value === 'string' && /^[[{]/.test(value) && tryValidateValueSync(value, 'any|parseJson');
  return read && read.valid ? read.value : value;
});

/** Items that came as JSON or as repeated keys are apart already, and keep their commas. */
const AT_COMMAS = Transform((value: unknown) => (typeof value === 'string' && value !== '' ? value.split(',') : value));

/** Reads a parse-route-data config, or the module that exports it, as a route table that answers with 400. */
export function fromParseRouteData(config: ParseRouteDataConfig | string | URL): RouteTable {
  const read = (fields: unknown, method: string, where: string): RouteRules => {
    const part = usualPart(method);
    return fields === null ? {} : { [part]: schemaOf(fields, where, { isQuery: part === 'query' }) };
  };
  return tableOf(narrowestOnly(routesByMethod(load(config), NAME, read)), NAME, { status: 400 });
}

function schemaOf(fields: unknown, name: string, { isQuery = false, isStrict = false }): ReadSchema {
  const draft = new Draft();
  for (const [key, written] of entriesOf(fields, name, 'its fields')) {
    const where = `${name}.${key}`;
    if (!isTable(written)) refuse(where, 'its attributes must be an object, such as { type: String }');
    const types = typesOf(written.type, 'type', where);
    const field = attributesOf(
      written,
      ['type', 'required', 'default', ...types.flatMap((one) => one.attributes)],
      where,
    );
    const isList = types.includes(TYPES.Array);
    draft.add(
      keyOf(key),
      isQuery && (isList || types.includes(TYPES.Object)) ? FROM_JSON : '',
      isQuery && isList && !types.includes(TYPES.String) ? AT_COMMAS : '',
      flag(field, 'required', where) ? required(isList) : '',
      field.default === undefined ? '' : Default(field.default),
      oneOf(types, field, where),
    );
  }
  return draft.build({ name, unknownKeys: isStrict ? 'reject' : 'strip' });
}

function typesOf(written: unknown, attribute: string, where: string): Type[] {
  const types = [written].flat().map((one) => (typeof one === 'function' ? own(TYPES, one.name) : undefined));
  if (types.length > 0 && types.every((type) => type !== undefined)) return types;
  return refuse(where, `"${attribute}" takes these constructors: ${Object.keys(TYPES).join(', ')}`);
}

function oneOf(types: readonly Type[], field: Attributes, where: string): FieldRules {
  const forms = types.map((type) => type.rules(field, where));
  return forms.length === 1 ? forms[0] : { anyOf: forms };
}

function objectRules(field: Attributes, where: string): FieldRules {
  const isStrict = flag(field, 'strict', where);
  if (field.itemsSchema !== undefined) return ['object', schemaOf(field.itemsSchema, where, { isStrict })];
  return isStrict ? refuse(where, '"strict" needs the keys in "itemsSchema"') : 'object';
}

function listRules(field: Attributes, where: string): FieldRules {
  const { maxLength, itemsSchema, strict, itemsType = (itemsSchema ?? strict) ? Object : undefined } = field;
  const types = itemsType === undefined ? undefined : typesOf(itemsType, 'itemsType', where);
  if (itemsSchema !== undefined && !types?.includes(TYPES.Object)) {
    refuse(where, '"itemsSchema" is for objects; add Object to "itemsType"');
  }
  const ofItem = types?.map((type) => (type === TYPES.Array ? { ...type, rules: () => 'array|any' } : type));
  return ['array', given({ maxLength }), ofItem ? { each: oneOf(ofItem, { itemsSchema, strict }, where) } : 'any'];
}
