import { Catalogue } from '../json-schema/catalogue';
import { createIllustrator } from '../json-schema/examples';
import { detach, writePayload } from '../json-schema/write';
import type { OptionTable } from '../model/declarations/arguments';
import type { DtoClass } from '../model/declarations';
import { refuse } from '../model/errors/definition-error';
import type { JsonSchema } from '../model/definitions';
import { checkOptions } from '../validate/options';
import { readControllers, type ControllerClass } from './controllers';
import { dialectOf } from './dialect';
import { CLASSES, SCHEMAS_PREFIX } from './document';

/** The options of `openApiSchemas`. */
export interface OpenApiSchemasOptions {
  /** Classes of routing-controllers, for the classes of their validated parameters and of their `@Returns`. */
  controllers?: readonly ControllerClass[];
  /** Further classes that clients send. */
  inputs?: readonly DtoClass[];
  /** Classes that describe responses. */
  outputs?: readonly DtoClass[];
  /** `'openapi-3.0'` by default, which is what routing-controllers-openapi writes. */
  target?: 'openapi-3.0' | 'openapi-3.1';
}

const OPTIONS: OptionTable = {
  controllers: CLASSES,
  inputs: CLASSES,
  outputs: CLASSES,
  target: [(value) => value === 'openapi-3.0' || value === 'openapi-3.1', "'openapi-3.0' or 'openapi-3.1'"],
};

/** `components.schemas` by class name, for a document that routing-controllers-openapi or another tool writes. */
export function openApiSchemas(options: OpenApiSchemasOptions): Record<string, JsonSchema> {
  checkOptions(options, 'openApiSchemas', OPTIONS);
  const { controllers, inputs = [], outputs = [], target = 'openapi-3.0' } = options;
  const endpoints = controllers ? readControllers(controllers, 'openApiSchemas') : [];
  const parts = endpoints.flatMap((one) => one.parts);
  const returned = endpoints.flatMap(({ serializes }) => serializes ?? []);
  const roots = [
    // Other tools describe the params of a path by themselves.
    ...parts
      .filter(({ source }) => source !== 'params')
      .map((part) => ({ dto: [part.target].flat()[0], shaping: part.options, io: 'input' as const })),
    ...inputs.map((dto) => ({ dto, shaping: {}, io: 'input' as const })),
    ...returned.map((one) => ({ dto: [one.target()].flat()[0], shaping: one, io: 'response' as const })),
    ...outputs.map((dto) => ({ dto, shaping: { partial: false }, io: 'output' as const })),
  ];
  const favoured = new Set(roots.map(({ dto }) => dto));
  const names = [...favoured].map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) {
    refuse(
      'openApiSchemas',
      `two classes are named "${repeated}", and a reference by name would lead to the wrong one; ` +
        'rename one (defineSchema takes a "name"), or use buildOpenApi',
    );
  }

  const catalogue = new Catalogue();
  const illustrator = createIllustrator();
  const payloads = roots.map(({ dto, shaping, io }) =>
    writePayload(catalogue, dto, shaping, io, io === 'input' ? illustrator : undefined),
  );
  const edition = catalogue.publish({ prefix: SCHEMAS_PREFIX, favoured });
  for (const payload of payloads) edition.link(payload);
  const dialect = dialectOf(target === 'openapi-3.0' ? '3.0' : '3.1');
  const schemas = Object.entries(edition.definitions()).map(([name, schema]) => [name, dialect(schema)]);
  return detach(Object.fromEntries(schemas));
}
