// Draws class-transformer's decorators.
import type { World } from './classes';

export function drawTransform(world: World): PropertyDecorator {
  const { dice, libraries, log } = world;
  const { Transform, Expose, Exclude } = libraries.ct;
  const options = dice.some({
    toClassOnly: [0.15, true],
    toPlainOnly: [0.15, true],
    groups: [0.15, ['x'], ['y'], []],
    since: [0.1, 0, 2],
    until: [0.1, 2, 3],
  });
  const change = dice.pick<(params: any) => unknown>([
    ({ value }) => value,
    ({ value }) => (typeof value === 'string' ? `${value.trim()}!` : value),
    ({ value }) => value ?? 'filled',
    ({ value }) => [value],
    ({ obj, key }) => obj[key],
    ({ obj }) => obj.b,
    ({ obj, value }) => (delete obj.c, value),
    () => undefined,
    ({ value }) => (value === 1 ? value.trim() : value),
  ]);
  const id = world.name('transform');
  const transform = () => Transform((params) => (log(id, params), change(params)), options);
  return dice.pick<() => PropertyDecorator>([
    transform,
    transform,
    transform,
    () => Expose(options),
    () => Expose(options),
    () => Expose({ ...options, name: dice.pick(['a', 'b', 'alias', '_hidden', '']) }),
    () => Exclude(options),
  ])();
}

/** `Type`, for one of the world's classes, which may be declared later, or for a built-in type. */
export function drawType(world: World, target: () => unknown): PropertyDecorator {
  const { dice, libraries, log, classes } = world;
  const { Type } = libraries.ct;
  const typeFunction = (help: unknown): any => (log('type', help), target());
  if (dice.chance(0.05)) return Type();
  if (classes.length === 0 || dice.chance(0.8)) return Type(typeFunction);
  const subTypes = ['a', 'b'].map((name) => ({ name, value: dice.pick(classes).type }));
  return Type(typeFunction, {
    discriminator: { property: 'kind', subTypes },
    keepDiscriminatorProperty: dice.chance(0.5),
  });
}
