import type { RuleContext } from '../definitions/context';
import type { Conversion } from '../conversion';
import type { DateReading } from '../conversion/date-order';
import type {
  ClassSettings,
  Declaration,
  DtoClass,
  FieldSettings,
  FilterUse,
  PresenceUse,
  RuleUse,
  UnknownKeysPolicy,
} from '../declarations';
import type { Demand, RuleOptions, Site } from '../definitions';
import type { Kind } from '../values/kinds';
import type { Wordings } from '../errors/message';

/** All that is needed to word an error. */
export interface Complaint {
  /** The definition's name. The error has `options.name` instead, if that is set. */
  readonly rule: string;
  readonly english: Wordings;
  /** A user's rule never takes the shipped translation of a built-in rule of the same name. */
  readonly isBuiltIn: boolean;
  readonly variant: string | undefined | ((value: unknown) => string | undefined);
  /** A function among them is read at each failure. */
  readonly params: Readonly<Record<string, unknown>>;
  readonly options: RuleOptions;
  readonly label: string | undefined;
  /** The declaration, as a `DefinitionError` names it. */
  readonly where: string;
}

/** A rule with its arguments applied, on one field. */
export interface BoundRule {
  readonly use: RuleUse;
  readonly site: Site;
  readonly complaint: Complaint;
  readonly test: ((value: unknown, context?: RuleContext) => unknown) | undefined;
  readonly testAll: ((values: unknown[], contexts: RuleContext[]) => unknown) | undefined;
  readonly convert: Conversion | undefined;
  /** `walk` needs only the value, `late` also other fields or the context, and `async` returns a promise. */
  readonly timing: 'walk' | 'late' | 'async';
}

export interface BoundPresence {
  readonly use: PresenceUse;
  readonly site: Site;
  readonly demand: Demand;
  readonly complaint: Complaint;
  /** `undefined` if the demand always holds. */
  readonly applies: ((value: unknown, context: RuleContext) => boolean) | undefined;
}

export interface BoundFilter {
  readonly use: FilterUse;
  readonly filter: (value: unknown, context?: RuleContext) => unknown;
  readonly needsContext: boolean;
  readonly isAsync: boolean;
  readonly where: string;
}

/** What is inside a value. */
export type Structure =
  | { readonly type: 'class'; readonly shape: ClassShape }
  | {
      readonly type: 'union';
      readonly tag: string;
      readonly branches: ReadonlyMap<string, ClassShape>;
      readonly options: RuleOptions;
    }
  | { readonly type: 'dictionary'; readonly items: Shape }
  | {
      readonly type: 'anyOf';
      readonly branches: readonly Shape[];
      readonly byKind: boolean;
      readonly options: RuleOptions;
    }
  /** `items` is for every index that is not in `positions`; a tuple has none. */
  | {
      readonly type: 'list';
      readonly positions: ReadonlyMap<number, Shape>;
      readonly items: Shape | undefined;
      readonly options: RuleOptions;
    };

/** The description of one value: a field, a list's item, or the payload. */
export interface Shape {
  readonly where: string;
  /** Those in force for the call's groups. */
  readonly declarations: readonly Declaration[];
  readonly settings: FieldSettings;
  /** With no kind, a value is a scalar, unless `settings.any` or an `anyOf` opens it. */
  readonly kind: Kind | undefined;
  /** With no kind: that of its initial value. Text converts to it where it can, and other scalars still pass. */
  readonly likelyKind?: Kind;
  readonly dates: DateReading;
  /** An object with no structure is free-form. */
  readonly structure: Structure | undefined;
  readonly nullable: boolean;
  /** Type rules first, then the others in reading order. */
  readonly rules: BoundRule[];
  readonly presence: BoundPresence[];
  readonly filters: { readonly before: BoundFilter[]; readonly after: BoundFilter[] };
  /** The other fields that its rules read, each with the values on the way there. */
  readonly references: { readonly path: string; readonly fromRoot: boolean; readonly through: readonly Shape[] }[];
}

export interface Field {
  /** The property on the result. */
  readonly name: string;
  /** The key in the input. */
  readonly key: string;
  readonly shape: Shape;
  /**
   * `inactive` is not read: it is `ReadOnly`, or has all its rules in other groups. `companion` is an undeclared
   * confirmation, read and not kept.
   */
  readonly role: 'declared' | 'inactive' | 'companion';
  /** The field that a companion confirms, and is read as. */
  readonly repeats?: Field;
}

/** The description of a class. Shapes form a graph, with a cycle where a class is recursive. */
export interface ClassShape {
  readonly target: DtoClass;
  readonly settings: ClassSettings;
  /** The fields as the input has them. */
  readonly fields: Field[];
  /** The declared fields of the call's groups, in order. Here a `ReadOnly` one has its kind, structure and rules. */
  readonly declared: Field[];
  /** Rules on the whole instance, each with the field that it is reported on. */
  readonly checks: { readonly rule: BoundRule; readonly field: Field | undefined }[];
}

/**
 * What a class does with unknown keys, given what the class around it does. One that keeps them does not open
 * the classes within it; one that rejects them closes those too.
 */
export function unknownKeysOf(
  { settings }: ClassShape,
  around: UnknownKeysPolicy | undefined,
  call: { readonly unknownKeys: UnknownKeysPolicy | undefined; readonly defaultUnknownKeys: UnknownKeysPolicy },
): UnknownKeysPolicy {
  const inherited = settings.inline || around === 'reject' ? around : undefined;
  return call.unknownKeys ?? settings.unknownKeys ?? inherited ?? call.defaultUnknownKeys;
}

/** The classes that a structure holds directly. */
export function classesIn(structure: Structure | undefined): ClassShape[] {
  if (structure?.type === 'class') return [structure.shape];
  return structure?.type === 'union' ? [...structure.branches.values()] : [];
}

/** The items and alternatives that a structure holds directly. */
export function shapesIn(structure: Structure | undefined): Shape[] {
  if (structure?.type === 'list')
    return [...structure.positions.values(), ...(structure.items ? [structure.items] : [])];
  if (structure?.type === 'dictionary') return [structure.items];
  return structure?.type === 'anyOf' ? [...structure.branches] : [];
}

/** A shape and every shape that can be reached from it. */
export function reachableFrom(start: Shape): Shape[] {
  const found = new Set([start]);
  for (const { structure } of found) {
    for (const inner of shapesIn(structure)) found.add(inner);
    for (const { fields } of classesIn(structure)) for (const field of fields) found.add(field.shape);
  }
  return [...found];
}
