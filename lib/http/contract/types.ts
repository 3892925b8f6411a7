import type { RequestView } from '../../model/definitions/context';
import type { DtoClass } from '../../model/declarations';
import type { InferSchema, SchemaFields } from '../../notation';
import type { RequestOptions } from '../check/part';

/** What one part of a request must be: a class, or rules by key. */
export type PartRules = DtoClass | SchemaFields;

/** The parts of a request: clean where they have rules, else as they were sent. */
export interface RequestParts {
  body: unknown;
  query: Record<string, unknown>;
  params: Record<string, unknown>;
  headers: Record<string, unknown>;
  cookies: Record<string, unknown>;
  /** Only with `anywhere` rules. */
  anywhere?: Record<string, unknown>;
}

/** Judges a whole request whose parts are valid. Only `true` passes, and a string is the message. It may be async. */
export type RequestCheck = (
  parts: RequestParts,
  request: RequestView,
) => boolean | string | PromiseLike<boolean | string>;

/** What an invalid request leads to: the error response, the app's error handler, or the route's handler. */
export type ErrorPolicy = 'respond' | 'throw' | 'collect';

/** Options for all the parts of a request, and under a part's name for that part alone. */
export interface RulesOptions<OnError = ErrorPolicy> extends RequestOptions {
  /** `'respond'` by default. */
  onError?: OnError;
  body?: RequestOptions;
  query?: RequestOptions;
  params?: RequestOptions;
  headers?: RequestOptions;
  cookies?: RequestOptions;
  anywhere?: RequestOptions;
}

/** What a request must be. */
export interface RequestRules<Part = PartRules> {
  /** In a list, as in `[Tag]`, the body is a list of these. */
  body?: Part | readonly [Part];
  query?: Part;
  params?: Part;
  headers?: Part;
  cookies?: Part;
  /** Fields that may come in the params, the body, the query or the headers. Every copy is checked, as text. */
  anywhere?: Part;
  check?: RequestCheck;
  options?: RulesOptions;
}

export const PART_NAMES = ['body', 'query', 'params', 'headers', 'cookies', 'anywhere'] as const;

export type PartName = (typeof PART_NAMES)[number];

type ValueOf<Rules> = Rules extends readonly [infer Item]
  ? ValueOf<Item>[]
  : Rules extends DtoClass<infer Instance>
    ? Instance
    : InferSchema<Rules>;

/** The clean parts that these rules give. In a handler, `validated` gives them with no cast. */
export type ValidatedParts<Rules extends RequestRules = never> = [Rules] extends [never]
  ? { [Name in PartName]?: unknown }
  : { -readonly [Name in keyof Rules & PartName]: ValueOf<Rules[Name]> };

/** What a table's shared fields hold is not known to the rules that name them. */
type OwnValueOf<Rules> = Rules extends readonly [infer Item]
  ? OwnValueOf<Item>[]
  : Rules extends string
    ? Record<string, unknown>
    : Rules extends { $extends: unknown }
      ? ValueOf<Omit<Rules, '$extends'>> & Record<string, unknown>
      : ValueOf<Rules>;

/** Whether the rules' own options may leave out fields of a part. Under the part's name they win. */
type IsPartial<Rules, Name extends PartName> = Rules extends { options: Record<Name, { partial: infer Is }> }
  ? Is
  : Rules extends { options: { partial: infer Is } }
    ? Name extends 'body' | 'anywhere'
      ? Is
      : false
    : false;

type Loosened<Value> = Value extends readonly (infer Item)[] ? Partial<Item>[] : Partial<Value>;

/** What `validated` gives for one part of these rules. */
export type PassedPart<Rules, Name extends keyof Rules & PartName> =
  IsPartial<Rules, Name> extends false ? OwnValueOf<Rules[Name]> : Loosened<OwnValueOf<Rules[Name]>>;
