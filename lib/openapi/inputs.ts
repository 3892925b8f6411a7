import { settingsOfPart, shapeOf, type Part } from '../http/check/part';
import type { Catalogue } from '../json-schema/catalogue';
import { intersect } from '../json-schema/combine';
import { createIllustrator } from '../json-schema/examples';
import { FOUND_EXAMPLE, mapSubschemas, schemasWithin } from '../json-schema/keywords';
import { writePayload } from '../json-schema/write';
import type { JsonSchema } from '../model/definitions';
import type { RequestSource } from '../model/errors/validation-error';
import { BRACKETS, encodingOf, FORM_TYPE, MULTIPART_TYPE } from './encoding';
import { JSON_TYPE, type Endpoint, type PlainInput } from './endpoint';
import { isReservedHeader, mediaTypesIn, securityOf } from './headers';

const LOCATIONS = { params: 'path', query: 'query', headers: 'header', cookies: 'cookie' } as const;

/** Writes what an endpoint takes: its `parameters`, its `requestBody` and its `security`. */
export class InputWriter {
  readonly #catalogue: Catalogue;
  readonly #illustrator = createIllustrator();

  constructor(catalogue: Catalogue) {
    this.#catalogue = catalogue;
  }

  /** `names` gives, for each param of the route, its name in the path's template. */
  write(endpoint: Endpoint, method: string, names: ReadonlyMap<string, string>): Record<string, unknown> {
    const bodies = endpoint.parts.filter(({ source }) => source === 'body');
    const takesFields =
      ['post', 'put', 'patch'].includes(method) && !bodies.some(({ target }) => Array.isArray(target));
    const sourceOf = ({ source }: Part, name: string): RequestSource =>
      source !== 'anywhere' ? source : names.has(name) ? 'params' : takesFields ? 'body' : 'query';
    const inputs: PlainInput[] = [
      ...endpoint.parts
        .filter(({ source }) => source !== 'body')
        .flatMap((part) =>
          this.#fieldsOf(this.#schemaOf(part)).map((one) => ({ ...one, source: sourceOf(part, one.name) })),
        ),
      ...endpoint.plain,
    ];
    const parameters = this.#parameters(
      inputs.filter((input) => !isReservedHeader(input)),
      names,
    );
    const security = securityOf(inputs);
    const loose = inputs.filter(({ source }) => source === 'body');
    return {
      ...(parameters.length > 0 && { parameters }),
      ...(bodies.length + loose.length > 0 && {
        requestBody: this.#body(bodies, loose, mediaTypesIn(inputs, 'content-type')),
      }),
      ...(security && { security }),
    };
  }

  /** The media types that an endpoint's rules for the `Accept` header list. */
  accepted({ parts }: Endpoint): string[] | undefined {
    const headers = parts
      .filter(({ source }) => source === 'headers')
      .flatMap((part) => this.#fieldsOf(this.#schemaOf(part)));
    return mediaTypesIn(
      headers.map((one) => ({ ...one, source: 'headers' })),
      'accept',
    );
  }

  #parameters(inputs: readonly PlainInput[], names: ReadonlyMap<string, string>): JsonSchema[] {
    const byPlace = new Map<string, PlainInput>();
    const inPath = [...names.keys()].map((name) => ({ source: 'params', name, schema: {}, isRequired: true }) as const);
    for (const input of [...inPath, ...inputs]) {
      const { source, name = '', schema, isRequired } = input;
      if (source === 'body' || (source === 'params' && !names.has(name))) continue;
      const place = `${source} ${source === 'headers' ? name.toLowerCase() : name}`;
      const known = byPlace.get(place);
      // Types from two declarations may differ and yet both fit the same text.
      const both = !known || Object.keys(known.schema).length === 0 ? schema : known.schema;
      byPlace.set(place, { ...input, schema: both, isRequired: isRequired || known?.isRequired === true });
    }
    return [...byPlace.values()].map(
      ({ source, name = '', isRequired, schema: { description, deprecated, ...schema } }) => ({
        name: source === 'params' ? names.get(name) : name,
        in: LOCATIONS[source as keyof typeof LOCATIONS],
        description,
        deprecated,
        required: isRequired,
        ...(source === 'query' && this.#holdsObjects(schema) && BRACKETS),
        // Swagger UI fills in a parameter from its own example only. One that may be left out stays empty.
        example: isRequired ? ((schema.examples as unknown[] | undefined)?.[0] ?? schema[FOUND_EXAMPLE]) : undefined,
        schema: Object.keys(schema).length > 0 ? withGuardedPatterns(schema) : { type: 'string' },
      }),
    );
  }

  #body(parts: readonly Part[], loose: readonly PlainInput[], demanded: string[] | undefined): Record<string, unknown> {
    const named = loose.filter(({ name }) => name !== undefined);
    const required = named.filter(({ isRequired }) => isRequired).map(({ name }) => name);
    const all = [
      ...parts.map((part) => this.#schemaOf(part)),
      ...loose.filter(({ name }) => name === undefined).map(({ schema }) => schema),
    ];
    if (named.length > 0) {
      const properties = Object.fromEntries(named.map(({ name, schema }) => [name, schema]));
      // A class that rejects unknown keys would reject these too, were they beside it.
      const [only] = all.length === 1 ? all.map((one) => this.#resolve(one)) : [];
      if (only?.additionalProperties === false)
        all[0] = { ...only, properties: { ...properties, ...(only.properties as object) } };
      all.push({ type: 'object', properties, ...(required.length > 0 && { required }) });
    }
    const schema = all.length === 1 ? all[0] : { allOf: all };
    const fields = all.flatMap((one) => this.#fieldsOf(one));
    const isRequired = [...fields, ...loose].some((one) => one.isRequired) || all.some(({ type }) => type === 'array');
    const hasFiles = this.#reach(schema).some(({ format }) => format === 'binary');
    const content = (demanded ?? [hasFiles ? MULTIPART_TYPE : JSON_TYPE]).map((type) => {
      const encodings = ([MULTIPART_TYPE, FORM_TYPE].includes(type) ? fields : [])
        .map((field) => [field.name, encodingOf(field, this.#reach(field.schema), type)])
        .filter(([, encoding]) => encoding !== undefined);
      return [type, { schema, encoding: encodings.length > 0 ? Object.fromEntries(encodings) : undefined }];
    });
    return { required: isRequired, content: Object.fromEntries(content) };
  }

  /** A schema that was made from bare rules has no name worth publishing, and is written in place. */
  #schemaOf(part: Part): JsonSchema {
    const { partial, groups, unknownKeys } = settingsOfPart(part, false);
    // Compiling finds the mistakes that the server would find.
    shapeOf(part);
    const schema = writePayload(
      this.#catalogue,
      part.target,
      { partial, groups, unknownKeys },
      'input',
      this.#illustrator,
    );
    const { name } = [part.target].flat()[0];
    if (name !== 'Schema' && /^\S+$/.test(name)) return schema;
    return schema.items ? { ...schema, items: this.#resolve(schema.items as JsonSchema) } : this.#resolve(schema);
  }

  #fieldsOf(object: JsonSchema): (Omit<PlainInput, 'source'> & { name: string })[] {
    const { properties = {}, required = [] } = this.#resolve(object) as { properties?: object; required?: string[] };
    return Object.entries(properties)
      .filter(([, schema]) => !schema.readOnly)
      .map(([name, schema]) => ({ name, schema, isRequired: required.includes(name) }));
  }

  #holdsObjects(schema: JsonSchema): boolean {
    return this.#reach(schema).some(({ type }) => [type].flat().includes('object'));
  }

  #resolve(schema: JsonSchema): JsonSchema {
    const { $ref, ...beside } = schema;
    return intersect(this.#catalogue.entryOf($ref)?.schema, beside);
  }

  /** Every schema within one, through references too. */
  #reach(start: JsonSchema): JsonSchema[] {
    const found = new Set(schemasWithin(start));
    for (const { $ref } of found) {
      const entry = this.#catalogue.entryOf($ref);
      if (entry && !found.has(entry.schema)) for (const inner of schemasWithin(entry.schema)) found.add(inner);
    }
    return [...found];
  }
}

/**
 * Swagger UI tests a parameter against its `pattern` without the flag `u`, and so would send no value at all for
 * `\p{L}`. It does not look into `anyOf`, where the pattern means the same.
 */
function withGuardedPatterns(given: JsonSchema): JsonSchema {
  const schema = mapSubschemas(given, withGuardedPatterns);
  const { pattern, ...others } = schema;
  const needsFlag = typeof pattern === 'string' && /\\[pPu]\{/.test(pattern);
  return needsFlag && !('anyOf' in schema) ? { ...others, anyOf: [{ pattern }] } : schema;
}
