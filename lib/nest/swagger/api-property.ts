import { lineageOf } from '../../model/classes/inheritance';
import { mappedTypeOf } from '../../model/classes/mapped-types';
import type { DtoClass } from '../../model/declarations';
import { ownDeclarations } from '../../model/declarations/metadata';
import type { JsonSchema } from '../../model/definitions';
import type { Node } from './scan';

/** Where Nest's CLI plugin leaves what it has read from types and comments. */
const PLUGIN_FACTORY = '_OPENAPI_METADATA_FACTORY';

/** What is only said, and what the user's words win in. */
const REMARKS = ['title', 'description', 'deprecated', 'readOnly', 'writeOnly'];
/** What a rule may have said already, and then wins in, since it is what the server holds a client to. */
const BOUNDS = ['format', 'pattern', 'minLength', 'maxLength', 'minimum', 'maximum', 'multipleOf'];

/** The options of a property's `@ApiProperty`, in the class or in one that it is derived from. */
export function apiPropertyOf(target: DtoClass, name: string): Node {
  const all = originsOf(target).flatMap((link) => [
    pluginMetadataOf(link)[name],
    Reflect.getOwnMetadata('swagger/apiModelProperties', link.prototype, name),
  ]);
  return Object.assign({}, ...all);
}

/** The keys under which Nest shows the properties that it knows of. */
export function apiKeysOf(target: DtoClass): string[] {
  const listed: string[] = Reflect.getMetadata('swagger/apiModelPropertiesArray', target.prototype) ?? [];
  return listed.map((entry) => String(apiPropertyOf(target, entry.slice(1)).name ?? entry.slice(1)));
}

/** The options of a class's own `@ApiSchema`. */
export function apiSchemaOf(target: DtoClass): { name?: string; description?: string } {
  return (Reflect.getOwnMetadata('swagger/apiSchema', target) as Node[] | undefined)?.at(-1) ?? {};
}

/** A field's schema with what its `@ApiProperty` adds. `named` holds the enums that Nest has given a name. */
export function annotate(schema: JsonSchema, options: Node, named: (name: string) => Node | undefined): JsonSchema {
  const given = (isTaken: (keyword: string) => boolean): Node =>
    Object.fromEntries(Object.entries(options).filter(([keyword, value]) => value !== undefined && isTaken(keyword)));
  const isScalar = [schema.type].flat().some((type) => ['string', 'number', 'integer'].includes(type as string));
  const examples = options.example === undefined ? Object.values(options.examples ?? {}) : [options.example];
  const bounds = given((keyword) => isScalar && BOUNDS.includes(keyword));
  if (bounds.pattern instanceof RegExp) bounds.pattern = bounds.pattern.source;
  return {
    ...bounds,
    ...(isScalar && schema.const === undefined && Array.isArray(options.enum) && { enum: options.enum }),
    ...schema,
    ...(typeof options.enumName === 'string' && withNamedEnum(schema, options.enumName, named(options.enumName))),
    ...given((keyword) => REMARKS.includes(keyword) || keyword.startsWith('x-')),
    ...(examples.length > 0 && { examples }),
  };
}

/** Generated clients share a type for an enum that has a name. It is used if it has the values that the rules take. */
function withNamedEnum(schema: JsonSchema, name: string, named: Node | undefined): JsonSchema {
  const items = schema.items as JsonSchema | undefined;
  if (items) return { items: { ...items, ...withNamedEnum(items, name, named) } };
  const spell = (values: unknown): string => JSON.stringify((values as unknown[] | undefined)?.toSorted());
  if (!named || spell(named.enum) !== spell(schema.enum)) return {};
  return { enum: undefined, allOf: [{ $ref: `#/components/schemas/${name}` }, ...((schema.allOf as Node[]) ?? [])] };
}

/** A class and all that it is derived from, the furthest first. */
function originsOf(target: DtoClass): DtoClass[] {
  return lineageOf(target).flatMap((link) => {
    const joined = ownDeclarations(link).flatMap(({ settings }) => settings.intersection?.others ?? []);
    return [...[...(mappedTypeOf(link)?.sources ?? []), ...joined].flatMap(originsOf), link];
  });
}

function pluginMetadataOf(target: DtoClass): Record<string, Node | undefined> {
  const factory = Object.getOwnPropertyDescriptor(target, PLUGIN_FACTORY)?.value as (() => Node) | undefined;
  return (factory?.call(target) ?? {}) as Record<string, Node>;
}
