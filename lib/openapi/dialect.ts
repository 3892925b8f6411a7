import { DIALECTS } from '../json-schema/dialects';
import { guessFor } from '../json-schema/examples/guess';
import { mapSubschemas } from '../json-schema/keywords';
import type { JsonSchema } from '../model/definitions';

/** Puts a schema into the dialect of a document of this version of OpenAPI. */
export function dialectOf(version: string): (schema: JsonSchema) => JsonSchema {
  if (!version.startsWith('3.0')) return DIALECTS['openapi-3.1'];
  return (schema) => DIALECTS['openapi-3.0'](withNumberExamples(schema));
}

/** A number has no example where its minimum passes, which Swagger UI fills in for 3.1. For 3.0 it takes the maximum. */
function withNumberExamples(given: JsonSchema): JsonSchema {
  const schema = mapSubschemas(given, withNumberExamples);
  const isLeftToUi = ['examples', 'default', 'enum', 'const'].every((keyword) => !(keyword in schema));
  const guess = isLeftToUi && 'maximum' in schema ? guessFor(schema) : undefined;
  return typeof guess === 'number' && guess !== schema.maximum ? { ...schema, examples: [guess] } : schema;
}
