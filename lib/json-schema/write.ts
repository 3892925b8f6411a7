import type { OptionTable } from '../model/declarations/arguments';
import type { JsonSchema } from '../model/definitions';
import { refuse } from '../model/errors/definition-error';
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
  /** What to describe: what a client sends, which is the default, the result as JSON, or what `serialize` gives. */
  io?: 'input' | 'output' | 'response';
}

const DOCUMENTS = {
  'draft-2020-12': { $schema: 'https://json-schema.org/draft/2020-12/schema', section: '$defs' },
  'draft-07': { $schema: 'http://json-schema.org/draft-07/schema#', section: 'definitions' },
  'openapi-3.0': { $schema: undefined, section: 'definitions' },
};

const OPTIONS: OptionTable = {
  target: [(value) => Object.hasOwn(DOCUMENTS, value as string), "'draft-2020-12', 'draft-07' or 'openapi-3.0'"],
  io: [(value) => ['input', 'output', 'response'].includes(value as string), "'input', 'output' or 'response'"],
  partial: CALL_OPTIONS.partial,
  groups: CALL_OPTIONS.groups,
  unknownKeys: CALL_OPTIONS.unknownKeys,
};

/** The JSON Schema of a class or of `[Class]`: the canonical form of its input, less what JSON Schema cannot say. */
export function toJsonSchema(dto: Target, options: JsonSchemaOptions = {}): JsonSchema {
  checkOptions(options, 'toJsonSchema', OPTIONS);
  const { target = 'draft-2020-12', io = 'input' } = options;
  if (io === 'response' && (options.partial || options.unknownKeys))
    refuse('toJsonSchema', 'a response has no "partial" and no "unknownKeys"; for optional fields use PartialType');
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
  // `serialize` has no other options, and takes none from `configure`.
  const { partial, groups, unknownKeys, defaultUnknownKeys } = settingsFor(
    io === 'response'
      ? { partial: false, groups: options.groups ?? [] }
      : { partial: options.partial, groups: options.groups, unknownKeys: options.unknownKeys },
  );
  const job = { catalogue, io, unknownKeys, defaultUnknownKeys, illustrator };
  return writeValue(resolveTarget(dto, { groups }), { job, partial });
}

/** Plain JSON that shares nothing, so that the caller may change it. */
export function detach<Document>(document: Document): Document {
  return JSON.parse(JSON.stringify(document)) as Document;
}
