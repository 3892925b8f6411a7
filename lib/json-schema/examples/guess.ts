import type { JsonSchema } from '../../model/definitions';
import { typesOf } from '../keywords';

const BY_FORMAT: Readonly<Record<string, string>> = {
  email: 'user@example.com',
  uri: 'https://example.com/',
  hostname: 'example.com',
  ipv4: '198.51.100.42',
  uuid: '3fa85f64-5717-4562-b3fc-2c963f66afa6',
};

/**
 * What Swagger UI fills in for a single value that has no example; `undefined` where that is random or of no use.
 * Where this passes, a document needs no example of ours.
 */
export function guessFor(schema: JsonSchema): unknown {
  if ('default' in schema) return schema.default;
  if (Array.isArray(schema.enum)) return schema.enum[0];
  if (['pattern', 'contentMediaType', 'contentEncoding', 'anyOf', 'allOf'].some((keyword) => keyword in schema))
    return undefined;
  const types = typesOf(schema)?.filter((type) => type !== 'null');
  switch (types?.length === 1 && types[0]) {
    case 'string':
      return schema.format ? BY_FORMAT[schema.format as string] : fitted('string', schema);
    case 'integer':
    case 'number':
      if (['exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'].some((keyword) => keyword in schema)) return undefined;
      return schema.minimum || schema.maximum || 0;
    case 'boolean':
      return true;
    default:
      return undefined;
  }
}

/** Text that is cut or repeated to the length that a schema allows. */
export function fitted(text: string, { minLength = 0, maxLength = Infinity }: JsonSchema): string {
  return text.slice(0, maxLength as number).padEnd(Math.min(minLength as number, 10_000), text);
}
