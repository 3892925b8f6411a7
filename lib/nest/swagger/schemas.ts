import { Catalogue, type Entry } from '../../json-schema/catalogue';
import { createIllustrator } from '../../json-schema/examples';
import { writePayload } from '../../json-schema/write';
import type { DtoClass } from '../../model/declarations';
import type { JsonSchema } from '../../model/definitions';
import type { ClassShape } from '../../model/shapes';
import { annotate, apiPropertyOf, apiSchemaOf } from './api-property';
import { mapNodes, mapReferences, PREFIX } from './references';
import type { Node } from './scan';

export type Direction = 'input' | 'output';

/** Holds what Nest has written, which is in the document's dialect already, until ours has been put into it too. */
const VERBATIM = 'x-dtogate-verbatim';
const STRUCTURE = ['$ref', 'allOf', 'anyOf', 'oneOf', 'properties', 'additionalProperties', 'items', 'enum'];

/** The schemas of our classes, with what Nest's decorators say of them, and under names that Nest has not taken. */
export class Schemas extends Catalogue {
  /** Nest's schemas of all other classes, and of enums. */
  readonly foreign: Record<string, Node> = {};
  /** The classes of ours that Nest has written a schema for, by its name. */
  readonly ours = new Map<string, { readonly target: DtoClass; readonly written: Node }>();
  /** Finds examples that pass, for Swagger UI to fill in. */
  readonly illustrator = createIllustrator();
  readonly #subjects = new Map<object, Entry['subject']>();
  readonly #reserved = new Set<object>();
  /** The schemas that Nest's references to our classes are to lead to, by the text that stands for each till then. */
  readonly #wanted = new Map<string, { target: DtoClass; direction: Direction; schema?: JsonSchema }>();

  constructor(written: Record<string, Node>, classOf: (schema: Node) => DtoClass | undefined) {
    super();
    for (const [name, schema] of Object.entries(written)) {
      const target = classOf(schema);
      if (target) this.ours.set(name, { target, written: schema });
      else this.#reserve(name, schema);
    }
  }

  override refer(source: object, way: string, about: Omit<Entry, 'schema'>, write: () => JsonSchema): { $ref: string } {
    if (!('fields' in source)) return super.refer(source, way, about, write);
    const shape = source as ClassShape;
    const { name = shape.target.name } = apiSchemaOf(shape.target);
    if (!this.#subjects.has(shape.target)) this.#subjects.set(shape.target, { name });
    const subject = this.#subjects.get(shape.target) as Entry['subject'];
    return super.refer(source, way, { ...about, subject }, () => this.#annotate(write(), shape, about.io ?? 'input'));
  }

  /** A copy of something that Nest wrote, whose references to our classes will lead to our schemas. */
  adopt<Value>(value: Value, direction: Direction): Value {
    return mapReferences(value, (reference) => {
      const target = reference.startsWith(PREFIX) && this.ours.get(reference.slice(PREFIX.length))?.target;
      if (!target) return reference;
      const standIn = `${direction}:${reference}`;
      if (!this.#wanted.has(standIn)) this.#wanted.set(standIn, { target, direction });
      return standIn;
    });
  }

  /** Names the schemas. `link` finishes one of ours, and `finish` is for the document, once it has them all. */
  complete(dialect: (schema: JsonSchema) => JsonSchema): Completion {
    // Writing one may ask for more, which the loop reaches too.
    for (const one of this.#wanted.values()) {
      const options = one.direction === 'output' ? { partial: false, groups: [] } : {};
      one.schema = writePayload(
        this,
        one.target,
        options,
        one.direction,
        one.direction === 'input' ? this.illustrator : undefined,
      );
    }
    const edition = this.publish({ prefix: PREFIX, favoured: this.#reserved });
    const addresses = new Map([...this.#wanted].map(([key, { schema = {} }]) => [key, edition.link(schema).$ref]));
    const unwrap = ({ [VERBATIM]: verbatim, ...node }: Node): Node => ({ ...node, ...(verbatim as Node) });
    return {
      link: (schema) => dialect(edition.link(schema)),
      definitions: () =>
        Object.fromEntries(Object.entries(edition.definitions()).map(([name, schema]) => [name, dialect(schema)])),
      finish: (document) =>
        mapReferences(mapNodes(document, unwrap), (reference) => String(addresses.get(reference) ?? reference)),
    };
  }

  #reserve(name: string, schema: Node): void {
    const subject = { name };
    this.foreign[name] = schema;
    this.#reserved.add(subject);
    this.refer(subject, '', { subject, suffix: '' }, () => ({}));
  }

  #annotate(schema: JsonSchema, shape: ClassShape, io: NonNullable<Entry['io']>): JsonSchema {
    const { target, settings } = shape;
    const fields = [...shape.declared, ...shape.fields.filter(({ role }) => role !== 'declared')];
    const direction = io === 'input' ? io : 'output';
    const { written } = [...this.ours.values()].find((one) => one.target === target) ?? {};
    const { properties: byNest = {}, required: requiredByNest = [] } = (written ?? {}) as Partial<ObjectSchema>;
    const { properties, required = [] } = schema as Partial<ObjectSchema>;
    const annotated = { ...properties };
    for (const field of fields) {
      const key = io === 'output' ? field.name : field.key;
      if (field.role === 'inactive' || !Object.hasOwn(annotated, key)) continue;
      const options = apiPropertyOf(target, field.name);
      const own = annotate(annotated[key], options, (name) => this.foreign[name]);
      const nests = byNest[String(options.name ?? field.name)];
      // Of a value that the rules leave open, such as that of `Any`, only `@ApiProperty` can tell the contents.
      const verbatim = nests && isOpen(own) ? this.adopt(nests, direction) : pick(options, ['externalDocs', 'xml']);
      annotated[key] = Object.keys(verbatim).length > 0 ? { ...own, [VERBATIM]: verbatim } : own;
    }
    // A property without rules is dropped from input, and by `@Returns`, but another response may well have it.
    const known = fields.flatMap(({ name }) => [name, String(apiPropertyOf(target, name).name)]);
    const isExtra = (name: string): boolean => !known.includes(name) && !settings.omitted?.includes(name);
    const extras = io === 'output' ? Object.keys(byNest).filter(isExtra) : [];
    for (const name of extras) annotated[name] = { [VERBATIM]: this.adopt(byNest[name], direction) };
    const all = [...required, ...extras.filter((name) => requiredByNest.includes(name))];
    return {
      ...schema,
      ...pick(apiSchemaOf(target), ['description']),
      ...Reflect.getMetadata('swagger/apiExtension', target),
      properties: annotated,
      ...(all.length > 0 && { required: all }),
    };
  }
}

export interface Completion {
  link(schema: JsonSchema): JsonSchema;
  definitions(): Record<string, JsonSchema>;
  finish<Document>(document: Document): Document;
}

interface ObjectSchema {
  readonly properties: Record<string, JsonSchema>;
  readonly required: string[];
}

function isOpen(schema: JsonSchema): boolean {
  const isSaid = (keyword: string): boolean => Object.keys(Object(schema[keyword] ?? {})).length > 0;
  const types = [schema.type ?? 'object'].flat();
  return (types.includes('object') || types.includes('array')) && !STRUCTURE.some(isSaid);
}

function pick(node: Node, keys: readonly string[]): Node {
  return Object.fromEntries(Object.entries(node).filter(([key, value]) => keys.includes(key) && value !== undefined));
}
