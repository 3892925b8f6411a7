import type { FilterDefinition, FilterOptions, PresenceDefinition, RuleDefinition, RuleOptions } from '../definitions';
import type { Messages } from '../errors/message';

/** A class that describes a payload. It is constructed with no arguments. */
export type DtoClass<Instance extends object = object> = new (...args: never[]) => Instance;

/** What happens to keys that the class does not declare. */
export type UnknownKeysPolicy = 'strip' | 'reject' | 'keep';

export const UNKNOWN_KEYS_POLICIES: readonly UnknownKeysPolicy[] = ['strip', 'reject', 'keep'];

/** One use of a definition. */
export interface Use<Definition, Options> {
  readonly definition: Definition;
  readonly args: readonly unknown[];
  readonly settings: object;
  readonly options: Options;
  readonly spelled: boolean;
}

export type RuleUse = Use<RuleDefinition, RuleOptions> & { readonly type: 'rule' };
export type PresenceUse = Use<PresenceDefinition, RuleOptions> & { readonly type: 'presence' };
export type FilterUse = Use<FilterDefinition, FilterOptions> & { readonly type: 'filter' };

/** What is inside a value. Classes are behind functions, so that they can refer to each other. */
export type StructureDeclaration = { readonly options: RuleOptions } & (
  | { readonly type: 'nested'; readonly target: () => DtoClass }
  | { readonly type: 'union'; readonly tag: string; readonly branches: ReadonlyMap<string, () => DtoClass> }
  | { readonly type: 'each'; readonly items: readonly Declaration[] }
  | { readonly type: 'dictionary'; readonly items: readonly Declaration[] }
  /** With `byKind`, a value goes to the first branch of its own kind, which then reports its errors. */
  | { readonly type: 'anyOf'; readonly branches: readonly (readonly Declaration[])[]; readonly byKind?: boolean }
  /** Items by index. A closed list, a tuple, has no others. */
  | {
      readonly type: 'positions';
      readonly positions: ReadonlyMap<number, readonly Declaration[]>;
      readonly closed: boolean;
    }
);

export type StructureOf<Type extends StructureDeclaration['type']> = Extract<StructureDeclaration, { type: Type }>;

/** What `@Describe` says of a field, for JSON Schema and OpenAPI. */
export interface Description {
  description?: string;
  example?: unknown;
  deprecated?: boolean;
}

/** Facts about a field. A later declaration overwrites the facts that it names. */
export interface FieldSettings {
  readonly default?: { readonly value: unknown; readonly replaceNull: boolean; readonly spelled?: boolean };
  readonly from?: string;
  readonly label?: string;
  readonly bail?: boolean;
  readonly any?: boolean;
  readonly override?: boolean;
  /** Sent in responses, and an unknown key of the input. */
  readonly readOnly?: boolean;
  /** Taken from the input, and never sent. */
  readonly writeOnly?: boolean;
  /**
   * Whether the field is always treated as under `partial`: it may be absent, and then has no default.
   * With `keepsDefault` it may be absent too, but gets its default if it has one.
   */
  readonly partial?: boolean | 'keepsDefault';
  /** Set on an object or list that a schema only implies. When it is absent, its contents are judged as absent. */
  readonly implied?: boolean;
  /** Set where the call's groups leave out a `Nested` or another structure. */
  readonly hasLostStructure?: boolean;
  readonly description?: Description;
  /** The property's `design:type`. */
  readonly emittedType?: unknown;
}

/** One thing that is said about a field. Decorators, rule strings and other formats all come down to lists of these. */
export type Declaration =
  | RuleUse
  | PresenceUse
  | FilterUse
  | StructureDeclaration
  | { readonly type: 'settings'; readonly settings: FieldSettings }
  /** A mistake, kept until the class and the field are known and the error can name them. */
  | { readonly type: 'mistake'; readonly problem: string };

/** Facts about a class. */
export interface ClassSettings {
  readonly unknownKeys?: UnknownKeysPolicy;
  /** Keys start at this class. */
  readonly messages?: Messages;
  /** Set on a class made from a schema. Its fields have no types that could promise more than their rules check. */
  readonly isSchema?: boolean;
  /** Set on a class made for an object within a schema. References start at the schema, not here. */
  readonly inline?: boolean;
  /** A payload that is null or undefined is read as `{}`. The reader of expressjs-check sets it. */
  readonly nullIsEmpty?: boolean;
  /** Inherited properties that this class does not have. */
  readonly omitted?: readonly string[];
  /** Properties of the classes that it is intersected with, omitted ones too. No unknown key may fill them. */
  readonly reserved?: readonly string[];
  /** The classes that it is intersected with. An alternative is within a branch, where a contradiction is no mistake. */
  readonly intersection?: { readonly others: readonly DtoClass[]; readonly isAlternative: boolean };
}

/** A rule on a whole instance, reported on it or on one of its fields. */
export interface ClassCheck {
  readonly use: RuleUse;
  readonly field: string | undefined;
}

/** All that is declared on a class. */
export interface ClassDeclarations {
  readonly fields: Map<string, readonly Declaration[]>;
  readonly checks: ClassCheck[];
  settings: ClassSettings;
}

/** The declaration of these facts. */
export function setting(settings: FieldSettings): Declaration {
  return { type: 'settings', settings };
}

/** The settings that a list of declarations adds up to. */
export function settingsOf(declarations: readonly Declaration[]): FieldSettings {
  return Object.assign({}, ...declarations.map((one) => (one.type === 'settings' ? one.settings : undefined)));
}

/** The declarations of one type. */
export function ofType<Type extends Declaration['type']>(
  declarations: readonly Declaration[],
  type: Type,
): Extract<Declaration, { type: Type }>[] {
  return declarations.filter((one): one is Extract<Declaration, { type: Type }> => one.type === type);
}
