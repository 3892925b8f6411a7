import type { OptionTable } from '../model/declarations/arguments';
import type { JsonSchema } from '../model/definitions';
import { resolveTarget, type Target } from '../model/resolve';
import { CALL_OPTIONS, checkOptions, settingsFor, type ValidateOptions } from '../validate/options';
import { Catalogue } from './catalogue';
import { DIALECTS, type JsonSchemaTarget } from './dialects';
import type { Illustrator, Job } from './position';
import { writeValue } from './value';

/** The options of a call that change what it takes. */
export type ShapingOptions = Pick<ValidateOptions, 'partial' | 'groups' | 'unknownKeys'>;

/** The options of `toJsonSchema`. */
export interface JsonSchemaOptions extends ShapingOptions {
  /** The dialect; `'draft-2020-12'` by default. */
  target?: JsonSchemaTarget;
  /** Whether to describe what a client sends, which is the default, or the result as JSON. */
  io?: 'input' | 'output';
}

const DOCUMENTS = {
  'draft-2020-12': { $schema: 'https://json-schema.org/draft/2020-12/schema', section: '$defs' },
  'draft-07': { $schema: 'http://json-schema.org/draft-07/schema#', section: 'definitions' },
  'openapi-3.0': { $schema: undefined, section: 'definitions' },
};

const OPTIONS: OptionTable = {
  target: [(value) => Object.hasOwn(DOCUMENTS, value as string), "'draft-2020-12', 'draft-07' or 'openapi-3.0'"],
  io: [(value) => value === 'input' || value === 'output', "'input' or 'output'"],
  partial: CALL_OPTIONS.partial,
  groups: CALL_OPTIONS.groups,
  unknownKeys: CALL_OPTIONS.unknownKeys,
};

/** The JSON Schema of a class or of `[Class]`: the canonical form of its input, less what JSON Schema cannot say. */
export function toJsonSchema(dto: Target, options: JsonSchemaOptions = {}): JsonSchema {
  checkOptions(options, 'toJsonSchema', OPTIONS);
  const { target = 'draft-2020-12', io = 'input' } = options;
  const { $schema, section } = DOCUMENTS[target];
  const catalogue = new Catalogue();
  const payload = writePayload(catalogue, dto, options, io);
  const root = catalogue.entryOf(payload.$ref);
  // A Schema Object of OpenAPI 3.0 has no place for definitions, so only recursion is given one.
  const edition = catalogue.publish({ prefix: `#/${section}/`, root, inPlace: target === 'openapi-3.0' });
  const schema = DIALECTS[target](edition.link(root?.schema ?? payload));
  const definitions = Object.entries(edition.definitions()).map(([name, one]) => [name, DIALECTS[target](one)]);
  return detach({
    $schema,
    ...schema,
    [section]: definitions.length > 0 ? Object.fromEntries(definitions) : undefined,
  });
}

/** The schema of a payload, with provisional references into the catalogue. */
export function writePayload(
  catalogue: Catalogue,
  dto: Target,
  options: ShapingOptions,
  io: Job['io'],
  illustrator?: Illustrator,
): JsonSchema {
  const { partial, groups, unknownKeys, defaultUnknownKeys } = settingsFor({
    partial: options.partial,
    groups: options.groups,
    unknownKeys: options.unknownKeys,
  });
  const job = { catalogue, io, unknownKeys, defaultUnknownKeys, illustrator };
  return writeValue(resolveTarget(dto, { groups }), { job, partial });
}

/** Plain JSON that shares nothing, so that the caller may change it. */
export function detach<Document>(document: Document): Document {
  return JSON.parse(JSON.stringify(document)) as Document;
}
