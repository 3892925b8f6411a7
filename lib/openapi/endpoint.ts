import type { Part } from '../http/check/part';
import type { JsonSchema } from '../model/definitions';
import type { Target } from '../model/resolve';
import type { RequestSource } from '../model/errors/validation-error';
import type { Returned } from '../responses/returns';

/** A value that a handler takes without rules, such as `@QueryParam('page')`. */
export interface PlainInput {
  readonly source: RequestSource;
  /** `undefined` for a whole body. */
  readonly name: string | undefined;
  readonly schema: JsonSchema;
  readonly isRequired: boolean;
}

/** An answer that a handler may give. */
export interface Reply {
  readonly status: number;
  /** `undefined` if it has no body. */
  readonly mediaType: string | undefined;
}

/** An action of a controller or a route of a table: all that an operation is written from. */
export interface Endpoint {
  /** What the `operations` option calls it. */
  readonly key: string;
  readonly id: string;
  /** In lower case; `all` stands for any. */
  readonly method: string;
  /** As a router spells it. */
  readonly path: string;
  readonly tag: string | undefined;
  readonly summary: string | undefined;
  readonly parts: readonly Part[];
  readonly plain: readonly PlainInput[];
  /** The usual one first. */
  readonly replies: readonly Reply[];
  /** Describes its result, which is sent as it is. */
  readonly returns: Target | undefined;
  /** Set by `@Returns`. The result is then serialised, and `returns` does not count. */
  readonly serializes?: Returned;
  /** Whether invalid input gets our error response. */
  readonly denies: boolean;
}

export const JSON_TYPE = 'application/json';
