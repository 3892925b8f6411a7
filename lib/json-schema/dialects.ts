import type { JsonSchema } from '../model/definitions';
import { either } from './combine';
import { mapSubschemas, schemasWithin, typesOf } from './keywords';

/** A dialect of JSON Schema. */
export type JsonSchemaTarget = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

/** Rewrites a schema, which is draft 2020-12 with OpenAPI's `discriminator`, and all the schemas within it. */
export const DIALECTS: Readonly<Record<JsonSchemaTarget | 'openapi-3.1', (schema: JsonSchema) => JsonSchema>> = {
  'draft-2020-12': toDraft2020,
  'draft-07': toDraft07,
  'openapi-3.0': toOpenApi30,
  'openapi-3.1': (schema) => schema,
};

/** The keywords that OpenAPI 3.0 has, or that can be said exactly in its terms. */
const IN_OPENAPI_30 = new Set(
  `$ref type format enum const default examples title description deprecated readOnly writeOnly discriminator
  minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern
  items minItems maxItems uniqueItems properties additionalProperties required minProperties maxProperties
  allOf anyOf oneOf not if then else`.split(/\s+/),
);

/** Strict validators refuse `discriminator`, and each branch has its tag anyway. */
function toDraft2020({ discriminator, ...schema }: JsonSchema): JsonSchema {
  return mapSubschemas(schema, toDraft2020);
}

function toDraft07(given: JsonSchema): JsonSchema {
  const { discriminator, prefixItems, dependentRequired, dependentSchemas, ...schema } = mapSubschemas(
    given,
    toDraft07,
  );
  if (prefixItems)
    Object.assign(schema, 'items' in schema && { additionalItems: schema.items }, { items: prefixItems });
  if (dependentRequired || dependentSchemas)
    schema.dependencies = Object.assign({}, dependentRequired, dependentSchemas);
  return isolateReference(schema);
}

function toOpenApi30(given: JsonSchema): JsonSchema {
  const { examples, exclusiveMinimum, exclusiveMaximum, ...schema } = mapSubschemas(restate(given), toOpenApi30);
  if (Array.isArray(examples) && examples.length > 0) schema.example = examples[0];
  if (typeof exclusiveMinimum === 'number' && !((schema.minimum as number) > exclusiveMinimum))
    Object.assign(schema, { minimum: exclusiveMinimum, exclusiveMinimum: true });
  if (typeof exclusiveMaximum === 'number' && !((schema.maximum as number) < exclusiveMaximum))
    Object.assign(schema, { maximum: exclusiveMaximum, exclusiveMaximum: true });

  const types = typesOf(schema);
  if (!types) return isolateReference(schema);
  const { type, ...rest } = schema;
  const nullable = types.includes('null') && { nullable: true };
  const forms = types
    .filter((one) => one !== 'null')
    .map((one) => ({ type: one, ...nullable, ...(one === 'array' && { items: schema.items ?? {} }) }));
  // `nullable` counts only beside a `type`, so null alone needs one too.
  if (forms.length === 0) return { type: 'object', nullable: true, ...rest, enum: [null] };
  return isolateReference(forms.length === 1 ? { ...forms[0], ...rest } : add(rest, { anyOf: forms }));
}

/** Says the same, or less, without the keywords that OpenAPI 3.0 lacks. */
function restate(given: JsonSchema): JsonSchema {
  const { if: condition, then, else: otherwise, not, const: only, ...rest } = given;
  let schema = Object.fromEntries(Object.entries(rest).filter(([keyword]) => isInOpenApi30(keyword)));
  if ('const' in given) schema = add(schema, { enum: [only] });
  if (given.patternProperties) delete schema.additionalProperties;
  if (Array.isArray(given.prefixItems)) {
    const isClosed = (given.maxItems as number) <= given.prefixItems.length;
    schema.items = either([...given.prefixItems, ...(isClosed ? [] : [given.items ?? {}])]);
  }
  // To say less inside a negation would be to refuse more.
  if (isExact(not)) schema.not = not;
  if (isExact(condition)) {
    if (then) schema = add(schema, { anyOf: [{ not: condition }, then] });
    if (otherwise) schema = add(schema, { anyOf: [condition, otherwise] });
  }
  return schema;
}

function isInOpenApi30(keyword: string): boolean {
  return IN_OPENAPI_30.has(keyword) || keyword.startsWith('x-');
}

function isExact(schema: unknown): boolean {
  return (
    schema !== undefined &&
    schemasWithin(schema as JsonSchema)
      .flatMap(Object.keys)
      .every(isInOpenApi30)
  );
}

function add(schema: JsonSchema, more: JsonSchema): JsonSchema {
  const collides = Object.keys(more).some((keyword) => keyword in schema);
  return collides ? { ...schema, allOf: [...((schema.allOf as unknown[]) ?? []), more] } : { ...schema, ...more };
}

/** Older dialects ignore whatever stands beside a `$ref`. */
function isolateReference(schema: JsonSchema): JsonSchema {
  const { $ref, allOf = [], ...rest } = schema;
  if ($ref === undefined || Object.keys(schema).length === 1) return schema;
  return { allOf: [{ $ref }, ...(allOf as unknown[])], ...rest };
}
