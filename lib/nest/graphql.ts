import { isDtoClass } from '../model/classes/inheritance';
import type { Target } from '../model/resolve';

/** As much of a type of the `graphql` package as is read here. */
interface SchemaType {
  readonly name?: string;
  /** Set on a list, and on a type that is not null. */
  readonly ofType?: SchemaType;
  readonly getFields?: () => Record<string, { readonly args?: readonly SchemaArgument[] } | undefined>;
}

interface SchemaArgument {
  readonly name: string;
  readonly type: SchemaType;
}

type Resolve = (...args: unknown[]) => unknown;

/** As much of a schema of the `graphql` package as is needed to find its resolvers. */
export interface Schema {
  getTypeMap(): Record<string, { getFields?: () => Record<string, { args?: readonly unknown[]; resolve?: Resolve }> }>;
}

/** The last argument of a resolver. */
export interface ResolveInfo {
  readonly fieldName: string;
  readonly parentType: SchemaType;
  readonly schema?: Schema;
}

/** `@nestjs/graphql` keeps its record of classes on the global object. */
interface TypeStorage {
  getInputTypesMetadata(): readonly { readonly name: string; readonly target: unknown }[];
}

/** Whether the schema has said all there is to say of an argument, or of all of them: they hold no input object. */
export function holdsOnlyLeaves(info: ResolveInfo | undefined, name: string | undefined): boolean {
  const all = argumentsOf(info)?.filter((one) => name === undefined || one.name === name);
  return all?.every(({ type }) => !unwrap(type).named.getFields) ?? false;
}

/** The class, or the list of it, that the schema gives an argument. The emitted type of a list or a union shows none. */
export function targetInSchema(info: ResolveInfo | undefined, name: string | undefined): Target | undefined {
  const argument = argumentsOf(info)?.find((one) => one.name === name);
  if (!argument) return undefined;
  const { named, lists } = unwrap(argument.type);
  if (!named.getFields || lists > 1) return undefined;
  const storage = (globalThis as { GqlTypeMetadataStorage?: TypeStorage }).GqlTypeMetadataStorage;
  const [only, other] = new Set(
    storage?.getInputTypesMetadata().flatMap((one) => (one.name === named.name ? [one.target] : [])),
  );
  if (other !== undefined || !isDtoClass(only)) return undefined;
  return lists === 1 ? [only] : only;
}

function argumentsOf(info: ResolveInfo | undefined): readonly SchemaArgument[] | undefined {
  return info?.parentType?.getFields?.()[info.fieldName]?.args;
}

function unwrap(type: SchemaType): { named: SchemaType; lists: number } {
  let [named, lists] = [type, 0];
  for (; named.ofType; named = named.ofType) if (String(named).endsWith(']')) lists++;
  return { named, lists };
}
