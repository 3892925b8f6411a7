import { DefinitionError, isMistakeIn, refuse } from '../../model/errors/definition-error';
import { isPlainObject } from '../../model/values/kinds';
import { didYouMean } from '../../model/errors/suggest';
import { defineSchema, type SchemaFields } from '../../notation';
import { besideAnywhere } from '../check/anywhere';
import { requireTarget, shapeOf, type Part, type RequestOptions } from '../check/part';
import { optionsOfPart, type AnyOptions } from './options';
import { PART_NAMES, type PartName, type RequestCheck } from './types';

/** The rules of a request, read and compiled. */
export interface Contract {
  /** The object that it was read from. */
  readonly written: object;
  readonly parts: readonly Part[];
  readonly check: RequestCheck | undefined;
  /** They word the errors that belong to no part. */
  readonly options: RequestOptions;
  readonly onError: unknown;
}

/** Where rules are written, and what applies to them there. */
export interface Setting {
  readonly where: string;
  /** The narrowest last. */
  readonly layers: readonly AnyOptions[];
  /** Keys that the caller reads itself. */
  readonly ownKeys: readonly string[];
  /** Fills a route table's shared fields into a part. */
  readonly expand?: (part: unknown, where: string) => unknown;
}

/** Reads `{ body, query, ..., check }`. Any mistake throws here, at start-up. */
export function contractOf(rules: Record<string, unknown>, setting: Setting): Contract {
  const { where, layers, ownKeys } = setting;
  const known = [...PART_NAMES, 'check', ...ownKeys];
  for (const key of Object.keys(rules)) {
    if (known.includes(key)) continue;
    refuse(
      where,
      `"${key}" is none of ${known.join(', ')}${didYouMean(key, known) || '; a field goes under its part'}`,
    );
  }
  const { check } = rules;
  if ('check' in rules && typeof check !== 'function') refuse(where, '"check" must be a function');

  const names = Object.keys(rules).filter((key): key is PartName => PART_NAMES.includes(key as PartName));
  const parts = names.map((name) => partOf(name, rules[name], setting));
  const anywhere = parts.find(({ source }) => source === 'anywhere');
  return {
    written: rules,
    parts: parts.map((part) => (anywhere && part !== anywhere ? besideAnywhere(part, anywhere) : part)),
    check: check as RequestCheck | undefined,
    options: optionsOfPart(layers, undefined),
    onError: layers.findLast(({ onError }) => onError !== undefined)?.onError ?? 'respond',
  };
}

function partOf(source: PartName, written: unknown, { where: outer, layers, expand }: Setting): Part {
  const where = `${outer} ${source}`;
  const toClass = (one: unknown): unknown => {
    const rules = expand ? expand(one, where) : one;
    return isPlainObject(rules) ? defineSchema(rules as SchemaFields, { name: where }) : rules;
  };
  try {
    const target = requireTarget(Array.isArray(written) ? written.map(toClass) : toClass(written), source, where);
    const part = { source, target, options: optionsOfPart(layers, source) };
    shapeOf(part);
    return part;
  } catch (error) {
    if (error instanceof DefinitionError && !isMistakeIn(error, where)) refuse(where, error.message);
    throw error;
  }
}
