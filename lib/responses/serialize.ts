import { isTextList, type OptionTable } from '../model/declarations/arguments';
import type { DtoClass } from '../model/declarations';
import type { Target } from '../model/resolve';
import { checkOptions } from '../validate/options';
import { serializerFor } from './serializers';

/** The options of `serialize` and of `@Returns`. */
export interface SerializeOptions {
  /** Also sends the fields of these groups. Those that `configure` sets for input do not count. */
  groups?: readonly string[];
}

export const SERIALIZE_OPTIONS: OptionTable = { groups: [isTextList, 'a list of names'] };

const NO_GROUPS: readonly string[] = [];

/**
 * An entity, a row or an instance as plain JSON data: only the fields that the class declares, under their wire names.
 * No rule or filter runs. A missing required field, a wrong kind or a cycle is a `SerializationError`.
 */
export function serialize(dto: DtoClass, value: unknown, options?: SerializeOptions): Record<string, unknown>;
/** Does the same for each item of a list. */
export function serialize(
  dto: readonly [DtoClass],
  value: unknown,
  options?: SerializeOptions,
): Record<string, unknown>[];
export function serialize(dto: Target, value: unknown, options?: SerializeOptions): unknown {
  if (options !== undefined) checkOptions(options, 'serialize', SERIALIZE_OPTIONS);
  return serializerFor(dto, options?.groups ?? NO_GROUPS)(value);
}
