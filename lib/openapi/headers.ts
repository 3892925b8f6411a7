import type { JsonSchema } from '../model/definitions';
import type { PlainInput } from './endpoint';

/** OpenAPI ignores a header parameter of these names, and has a place of its own for what each of them says. */
const RESERVED = ['accept', 'content-type', 'authorization'];

const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+(?:\s*;.*)?$/;

/** The Security Scheme Objects that an `Authorization` header can stand for, by their names in a document. */
export const SECURITY_SCHEMES: Readonly<Record<string, object>> = {
  bearerAuth: { type: 'http', scheme: 'bearer' },
  basicAuth: { type: 'http', scheme: 'basic' },
  // The client gives the whole header, with whatever scheme it has.
  authorizationHeader: { type: 'apiKey', in: 'header', name: 'Authorization' },
};

export function isReservedHeader({ source, name = '' }: PlainInput): boolean {
  return source === 'headers' && RESERVED.includes(name.toLowerCase());
}

/** The media types that the rules of a header list; `undefined` if they list none. */
export function mediaTypesIn(inputs: readonly PlainInput[], header: 'accept' | 'content-type'): string[] | undefined {
  const types = declarationsOf(inputs, header)
    .flatMap(
      ({ schema }) =>
        (schema.enum as unknown[] | undefined) ?? ('const' in schema ? [schema.const] : prefixesOf(schema)),
    )
    .filter((type): type is string => typeof type === 'string' && MEDIA_TYPE.test(type));
  return types.length > 0 ? [...new Set(types)] : undefined;
}

/** The `security` of an operation that reads the `Authorization` header. */
export function securityOf(inputs: readonly PlainInput[]): Record<string, never[]>[] | undefined {
  const declarations = declarationsOf(inputs, 'authorization');
  if (declarations.length === 0) return undefined;
  const prefixes = declarations.flatMap(({ schema }) => prefixesOf(schema));
  const names = prefixes.map((prefix) => /^(bearer|basic) ?$/i.exec(prefix)?.[1].toLowerCase().concat('Auth'));
  const isKnown = names.length > 0 && names.every((name) => name !== undefined);
  const schemes = [...new Set(isKnown ? names : ['authorizationHeader'])].map((name) => ({ [name]: [] }));
  // An empty requirement says that a client may also send nothing.
  return declarations.some(({ isRequired }) => isRequired) ? schemes : [...schemes, {}];
}

function declarationsOf(inputs: readonly PlainInput[], header: string): PlainInput[] {
  return inputs.filter(({ source, name }) => source === 'headers' && name?.toLowerCase() === header);
}

/** The fixed text that each alternative of a schema's pattern starts with, as `StartsWith` or a `Regex` writes it. */
function prefixesOf(schema: JsonSchema): string[] {
  const patterns = [schema, ...((schema.allOf as JsonSchema[] | undefined) ?? [])].flatMap(
    ({ pattern }) => (pattern as string | undefined) ?? [],
  );
  return patterns
    .filter((pattern) => pattern.startsWith('^'))
    .flatMap((pattern) => pattern.split('|^'))
    .map((pattern) => /^\^?((?:[\w /-]|\\[./+-])*)/.exec(pattern)?.[1].replaceAll('\\', '') ?? '');
}
