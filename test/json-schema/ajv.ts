import Ajv, { type ValidateFunction } from 'ajv';
import addFormats from 'ajv-formats';
import Ajv2020 from 'ajv/dist/2020';
import type { JsonSchemaTarget } from 'dtogate/openapi';

export const TARGETS: JsonSchemaTarget[] = ['draft-2020-12', 'draft-07', 'openapi-3.0'];

/** Strict about unknown keywords and formats, and about keywords without their type. */
const OPTIONS = { strictTypes: true, allowUnionTypes: true, strictTuples: false, code: { optimize: false } } as const;

const readers = {
  'draft-2020-12': addFormats(new Ajv2020(OPTIONS)),
  'draft-07': addFormats(new Ajv(OPTIONS)),
  'openapi-3.0': addFormats(new Ajv({ ...OPTIONS, strictTypes: false, keywords: ['example', 'discriminator'] })),
};

export function compileWithAjv(schema: object, target: JsonSchemaTarget = 'draft-2020-12'): ValidateFunction {
  return readers[target].compile(target === 'openapi-3.0' ? withNumericBounds(schema) : schema);
}

/** Ajv reads all of OpenAPI 3.0's schemas but for their `exclusiveMinimum: true`. */
function withNumericBounds(schema: object): object {
  return JSON.parse(JSON.stringify(schema), (_, node) => {
    if (node?.exclusiveMinimum === true) node.exclusiveMinimum = node.minimum;
    if (node?.exclusiveMaximum === true) node.exclusiveMaximum = node.maximum;
    return node;
  });
}
