import type { JsonSchema } from '../model/definitions';
import { isEqual, oneOf } from '../model/comparison/equality';
import { appliesTo, FOUND_EXAMPLE, isOfTypes, ofTypes, typesOf } from './keywords';

export const NULL: JsonSchema = { type: 'null' };
export const NOT_NULL: JsonSchema = { not: NULL };
const NOTHING: JsonSchema = { not: {} };

/** Keywords that mean something only together, so that they cannot be taken from two schemas. */
const FAMILIES = [
  ['if', 'then', 'else'],
  ['prefixItems', 'items'],
  ['properties', 'patternProperties', 'additionalProperties'],
];

/** Keywords that could refuse null even where `type` allows it. */
const JUDGE_NULL = ['$ref', 'not', 'allOf', 'anyOf', 'oneOf', 'if', 'const'];

/** A schema for what passes all of these, as flat as it can be. What cannot be joined goes under `allOf`. */
export function intersect(...schemas: readonly (JsonSchema | false | undefined)[]): JsonSchema {
  const joined: JsonSchema = {};
  const apart: JsonSchema[] = [];
  for (const { allOf = [], ...schema } of schemas.filter((one) => one !== false && one !== undefined)) {
    apart.push(...(allOf as JsonSchema[]));
    if (FAMILIES.some((family) => [schema, joined].every((one) => family.some((keyword) => keyword in one)))) {
      apart.push(schema);
      continue;
    }
    for (const [keyword, value] of Object.entries(schema)) {
      const both = keyword in joined ? join(keyword, joined[keyword], value) : value;
      if (both === undefined) apart.push({ [keyword]: value });
      else joined[keyword] = both;
    }
  }
  const types = typesOf(joined);
  const result = types ? narrow(joined, types) : joined;
  const rest = apart.filter((one) => !types || Object.keys(one).some((keyword) => appliesTo(keyword, types)));
  return rest.length > 0 && result !== NOTHING ? { ...result, allOf: rest } : result;
}

/** A schema for what passes one of these. */
export function either(schemas: readonly JsonSchema[]): JsonSchema {
  const flat = schemas.flatMap((one) => (isOnly('anyOf', one) ? (one.anyOf as JsonSchema[]) : [one]));
  const distinct = flat.filter((one, index) => flat.findIndex((other) => isEqual(one, other)) === index);
  return distinct.length > 1 ? { anyOf: distinct } : (distinct[0] ?? NOTHING);
}

export function negate(schema: JsonSchema): JsonSchema {
  return isOnly('not', schema) ? (schema.not as JsonSchema) : { not: schema };
}

export function orNull(schema: JsonSchema): JsonSchema {
  if (isEqual(schema, NOT_NULL)) return {};
  const types = typesOf(schema);
  if (!types || JUDGE_NULL.some((keyword) => keyword in schema)) return either([schema, NULL]);
  const values = schema.enum as unknown[] | undefined;
  return { ...schema, ...ofTypes([...types, 'null']), ...(values && { enum: [...values, null] }) };
}

/** What an object must have under one key. */
export function atKey(key: string, schema: JsonSchema | undefined, isRequired: boolean): JsonSchema {
  return { ...(schema && { properties: { [key]: schema } }), ...(isRequired && { required: [key] }) };
}

function isOnly(keyword: string, schema: JsonSchema): boolean {
  return keyword in schema && Object.keys(schema).length === 1;
}

/** One value of a keyword that says as much as two; `undefined` if there is none. */
function join(keyword: string, first: unknown, second: unknown): unknown {
  if (isEqual(first, second) || keyword === FOUND_EXAMPLE) return first;
  if (/^(?:min|exclusiveMin)/.test(keyword)) return Math.max(first as number, second as number);
  if (/^(?:max|exclusiveMax)/.test(keyword)) return Math.min(first as number, second as number);
  if (keyword === 'enum') return (first as unknown[]).filter(oneOf(second as unknown[]));
  if (keyword === 'required') return [...new Set([first, second].flat())];
  if (keyword !== 'type') return undefined;
  const [these, those] = [[first].flat(), [second].flat()] as string[][];
  const within = (types: string[]) => (type: string) =>
    types.includes(type) || (type === 'integer' && types.includes('number'));
  return ofTypes([...these.filter(within(those)), ...those.filter(within(these))]).type;
}

/** Leaves out what concerns only other types. A rule's fragment covers every kind that the rule accepts. */
function narrow(schema: JsonSchema, types: readonly string[]): JsonSchema {
  const result = Object.fromEntries(Object.entries(schema).filter(([keyword]) => appliesTo(keyword, types)));
  if (result.type === 'number' && result.multipleOf === 1) result.type = 'integer';
  if (result.type === 'integer' && result.multipleOf === 1) delete result.multipleOf;
  if (Array.isArray(result.enum)) result.enum = [...new Set(result.enum.filter((value) => isOfTypes(value, types)))];
  return types.length === 0 || isEqual(result.enum, []) ? NOTHING : result;
}
