import { readSpelling } from '../model/conversion';
import { refusePromise } from '../model/resolve/bind';
import type { ClassShape, Shape } from '../model/shapes';
import { childOf } from '../model/shapes/place';
import { copyData } from '../model/values/copy';
import { isPlainObject, isThenable } from '../model/values/kinds';
import type { Planner, Position } from './position';
import type { DefaultPlan, DefaultSource } from './types';

/** A value's `Default`, else its initialiser. */
export function planDefault(
  { input }: Planner,
  shape: Shape,
  position: Position,
  isPartial: boolean,
): DefaultPlan | undefined {
  const source = position.role === 'companion' ? undefined : (declaredSource(shape) ?? position.property?.initial);
  if (source === undefined) return undefined;
  const demands = shape.presence.map(({ demand }) => demand);
  const replaces: DefaultPlan['replaces'][number][] = [];
  // A blank is sent, so a default must not hide it from a rule that refuses it.
  if (!isPartial) replaces.push(demands.includes('filled') ? 'unsent' : 'absent');
  if (shape.settings.default?.replaceNull) replaces.push('null');

  // Only these are treated otherwise as a default than as input, and a function is not called without need.
  const differs = demands.includes('prohibited') || (shape.structure !== undefined && source.from !== 'function');
  const recognised = differs ? 'always' : shape.nullable ? 'never' : 'ifNull';
  return { source, replaces, recognised: input === 'instance' ? recognised : 'never' };
}

/**
 * A default for a nested class, as its input. An instance gives its fields by their property names, and nothing else.
 * A plain object is written as the input would be, but a property's name is understood where its key is missing.
 */
export function asInput(value: Record<string, unknown>, { fields }: ClassShape): Record<string, unknown> {
  const isPlain = isPlainObject(value);
  const input = isPlain ? { ...value } : {};
  for (const { key, name } of fields) {
    const isAnotherKey = isPlain && fields.some((other) => other.key === name);
    const own = isAnotherKey || (isPlain && childOf(value, key) !== undefined) ? undefined : childOf(value, name);
    if (own !== undefined) input[key] = own;
  }
  return input;
}

function declaredSource({ settings, kind, where }: Shape): DefaultSource | undefined {
  if (settings.default === undefined) return undefined;
  const { value: written, spelled } = settings.default;
  const value = spelled && typeof written === 'string' ? readSpelling(written, kind)[0] : written;
  if (typeof value === 'function') return { from: 'function', make: () => callDefault(value as () => unknown, where) };
  // Each result gets its own copy, so that changing one does not change the next.
  return typeof value === 'object' && value !== null
    ? { from: 'copy', make: () => copyData(value) }
    : { from: 'constant', value };
}

function callDefault(make: () => unknown, where: string): unknown {
  const value = make();
  return isThenable(value)
    ? refusePromise(value, `${where}: Default`, 'its function must return the value, not a promise')
    : value;
}
