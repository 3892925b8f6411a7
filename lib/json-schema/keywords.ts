import type { JsonSchema } from '../model/definitions';
import { isDate, isPlainObject, type Kind } from '../model/values/kinds';

/** The JSON types in which a value of each kind travels. */
export const WIRE_TYPES: Readonly<Record<Kind, readonly string[]>> = {
  string: ['string'],
  number: ['number'],
  bigint: ['integer', 'string'],
  boolean: ['boolean'],
  date: ['string'],
  array: ['array'],
  object: ['object'],
  file: ['string'],
};

/** The keywords that say something about only one type. */
const KEYWORDS_BY_TYPE = {
  string: ['minLength', 'maxLength', 'pattern', 'contentMediaType', 'contentEncoding'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  array: ['items', 'prefixItems', 'minItems', 'maxItems', 'uniqueItems', 'contains'],
  object: ['properties', 'additionalProperties', 'propertyNames', 'required', 'minProperties', 'maxProperties'],
};

/**
 * Holds an example that dtogate found, until a catalogue is published and it becomes `examples`. Schemas that differ
 * only in this count as equal, so that a class that is both taken and returned keeps one name.
 */
export const FOUND_EXAMPLE = 'dtogate:example';

const HOLD_ONE = ['items', 'additionalProperties', 'propertyNames', 'contains', 'not', 'if', 'then', 'else'];
const HOLD_LIST = ['allOf', 'anyOf', 'oneOf', 'prefixItems'];
const HOLD_TABLE = ['properties', 'patternProperties', 'dependentSchemas'];

/** The types that a schema names; `undefined` if it names none. */
export function typesOf({ type }: JsonSchema): string[] | undefined {
  return type === undefined ? undefined : ([type].flat() as string[]);
}

/** A schema for values of any of these types. */
export function ofTypes(types: readonly string[]): JsonSchema {
  const distinct = [...new Set(types)].filter((type) => type !== 'integer' || !types.includes('number'));
  return { type: distinct.length === 1 ? distinct[0] : distinct };
}

/** Whether a keyword can bear on a value of one of these types. */
export function appliesTo(keyword: string, types: readonly string[]): boolean {
  const [owner] = Object.entries(KEYWORDS_BY_TYPE).find(([, keywords]) => keywords.includes(keyword)) ?? [];
  return owner === undefined || types.includes(owner) || (owner === 'number' && types.includes('integer'));
}

export function isOfTypes(value: unknown, types: readonly string[]): boolean {
  const type = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  return types.includes(type) || (types.includes('integer') && Number.isInteger(value));
}

/** A copy with each direct subschema changed. Data, such as a `default` or a property's name, is never taken for one. */
export function mapSubschemas(schema: JsonSchema, change: (inner: JsonSchema) => JsonSchema): JsonSchema {
  const one = (inner: unknown): unknown => (isPlainObject(inner) ? change(inner) : inner);
  const entries = Object.entries(schema).map(([keyword, value]) => {
    if (HOLD_ONE.includes(keyword)) return [keyword, one(value)];
    if (HOLD_LIST.includes(keyword)) return [keyword, (value as unknown[]).map(one)];
    if (!HOLD_TABLE.includes(keyword)) return [keyword, value];
    return [keyword, Object.fromEntries(Object.entries(value as object).map(([key, inner]) => [key, one(inner)]))];
  });
  return Object.fromEntries(entries) as JsonSchema;
}

/** A schema and every schema within it. References are not followed. */
export function schemasWithin(schema: JsonSchema): JsonSchema[] {
  const found = [schema];
  for (const outer of found) mapSubschemas(outer, (inner) => (found.push(inner), inner));
  return found;
}

/** A copy of a value as a client would send it; `undefined` if JSON cannot hold it. */
export function toJson(value: unknown): unknown {
  if (isDate(value)) return value.toISOString();
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (!Array.isArray(value) && !isPlainObject(value)) return undefined;
  const entries = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => [key, toJson(item)]);
  if (entries.some(([, item]) => item === undefined)) return undefined;
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
