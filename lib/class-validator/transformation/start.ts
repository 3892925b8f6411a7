// Decides whether a call is compiled or left to class-transformer.
import type { ClassTransformOptions } from 'class-transformer';
import { ClassCache, isAbsentOrTexts, Variants } from '../cache';
import { canGenerateCode } from '../program';
import { emitCopy } from './emit';
import { loadInternals, type Direction, type Internals } from './original';
import { planClass, type Settings } from './plan';
import { Run, type Variant } from './run';

const NO_OPTIONS: ClassTransformOptions = {};
const variants = new Variants<Variant>();

/** A transformation under these options, or `undefined` if only the original can do it. */
export function startRun(direction: Direction, given: ClassTransformOptions | undefined): Run | undefined {
  const internals = loadInternals();
  if (!internals || !canGenerateCode()) return undefined;
  // Only own keys count, as the original spreads them over its defaults.
  const isPlain = given === undefined || (given !== null && Object.getPrototypeOf(given) === Object.prototype);
  const options = isPlain ? (given ?? NO_OPTIONS) : { ...(given as object) };
  const key = keyOf(direction, options);
  const variant = key === undefined ? undefined : variants.get(key, () => makeVariant(internals, direction, options));
  return variant && new Run(variant, options);
}

/** Gives `undefined` for options that are not compiled. */
function keyOf(direction: Direction, options: ClassTransformOptions): string | number | undefined {
  const { groups, excludePrefixes, version, strategy } = options;
  if (options.enableCircularCheck || options.targetMaps || options.ignoreDecorators) return undefined;
  const flags =
    direction +
    (options.enableImplicitConversion ? 2 : 0) +
    (options.excludeExtraneousValues ? 4 : 0) +
    (options.exposeDefaultValues ? 8 : 0) +
    (storesUndefined(options) ? 16 : 0) +
    (strategy && strategy !== 'exposeAll' ? 32 : 0);
  if (groups === undefined && excludePrefixes === undefined && version === undefined) return flags;
  if (!isAbsentOrTexts(groups) || !isAbsentOrTexts(excludePrefixes)) return undefined;
  if (version !== undefined && !Number.isFinite(version)) return undefined;
  return JSON.stringify([flags, groups, excludePrefixes, version]);
}

/** The one option that is on by default. A key that holds `undefined` turns it off. */
function storesUndefined(options: ClassTransformOptions): boolean {
  return !('exposeUnsetFields' in options) || Boolean(options.exposeUnsetFields);
}

function makeVariant(internals: Internals, direction: Direction, options: ClassTransformOptions): Variant {
  const settings: Settings = {
    direction,
    convertsImplicitly: Boolean(options.enableImplicitConversion),
    dropsExtraneous: Boolean(options.excludeExtraneousValues),
    keepsDefaults: Boolean(options.exposeDefaultValues),
    storesUndefined: storesUndefined(options),
    strategy: options.strategy || 'exposeAll',
    version: options.version,
    groups: [...(options.groups ?? [])],
    prefixes: [...(options.excludePrefixes ?? [])],
  };
  const classes: Variant['classes'] = new ClassCache((type, watch) => {
    const plan = type.prototype && planClass(internals.storage, type, settings, watch);
    return plan && emitCopy(type, plan, settings);
  });
  return { internals, settings, classes };
}
