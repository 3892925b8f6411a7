import type { OptionTable } from '../../model/declarations/arguments';
import { isPlainObject } from '../../model/values/kinds';
import { CALL_OPTIONS, checkOptions } from '../../validate/options';
import type { RequestOptions } from '../check/part';
import { PART_NAMES, type PartName, type RulesOptions } from './types';

/** Options of any framework's middleware. */
export type AnyOptions = RulesOptions<unknown>;

const POLICIES: readonly unknown[] = ['respond', 'throw', 'collect'];

export const RULES_OPTIONS: OptionTable = {
  ...CALL_OPTIONS,
  ...Object.fromEntries(PART_NAMES.map((name) => [name, [isPlainObject, 'an object of options'] as const])),
  onError: [
    (value) => POLICIES.includes(value) || typeof value === 'function',
    "'respond', 'throw', 'collect' or a function",
  ],
};

export function checkRulesOptions(options: unknown, where: string, table = RULES_OPTIONS): AnyOptions {
  if (options === undefined) return {};
  checkOptions(options, where, table);
  for (const name of PART_NAMES) checkOptions((options as AnyOptions)[name] ?? {}, `${where}, options.${name}`);
  return options as AnyOptions;
}

/**
 * The options of one part, or with no name those of a `check`, from layers of options, the narrowest last.
 * `partial` is meant for a PATCH's body, and must not make a required header or param optional.
 */
export function optionsOfPart(layers: readonly AnyOptions[], name: PartName | undefined): RequestOptions {
  const takesPartial = name === 'body' || name === 'anywhere';
  const general = (layer: AnyOptions): RequestOptions => (takesPartial ? layer : { ...layer, partial: undefined });
  const merged: Record<string, unknown> = {};
  for (const layer of layers.flatMap((one) => [general(one), (name && one[name]) ?? {}])) {
    for (const [key, value] of Object.entries(layer)) {
      if (value === undefined || !Object.hasOwn(CALL_OPTIONS, key)) continue;
      merged[key] = key === 'messages' || key === 'limits' ? { ...(merged[key] as object), ...value } : value;
    }
  }
  return merged;
}
