// Draws class-validator's decorators. Every function of the user's writes its calls to the log.
import type { ValidationArguments } from 'class-validator';
import type { World } from './classes';

const MESSAGES = [
  '',
  'plain',
  '$property of $target is $value, not $constraint1 or $constraint2',
  '$value$value $constraint10 $$ $&',
  '"\'`${1}\n\u2028',
  7,
];

export function drawRule(world: World): PropertyDecorator {
  const { dice, libraries, log } = world;
  const cv: any = libraries.cv;
  const options = drawOptions(world);
  const builtIn = () =>
    dice.pick([
      () => cv.IsString(options),
      () => cv.IsInt(options),
      () => cv.IsNumber({ maxDecimalPlaces: 1 }, options),
      () => cv.IsBoolean(options),
      () => cv.IsDate(options),
      () => cv.IsArray(options),
      () => cv.IsObject(options),
      () => cv.IsNotEmpty(options),
      () => cv.IsEmail(undefined, options),
      () => cv.IsUUID('4', options),
      () => cv.IsEnum({ A: 'a', B: 'b' }, options),
      () => cv.IsIn(['a', 1, '$value', null], options),
      () => cv.Equals(dice.pick(['$&', 1, Symbol('one'), undefined]), options),
      () => cv.Min(2, options),
      () => cv.Max(5, options),
      () => cv.Length(1, 3, options),
      () => cv.MinLength(2, options),
      () => cv.MaxLength(2, options),
      () => cv.Matches(/^[a-z]+$/, options),
      () => cv.ArrayMinSize(2, options),
      () => cv.ArrayUnique(options),
    ])();
  const condition = (object: any, value: unknown) => (
    log('condition', object, value),
    object.a !== value && value !== 1
  );
  return dice.pick([
    builtIn,
    builtIn,
    builtIn,
    builtIn,
    () => drawOwnRule(world, options),
    () => drawOwnRule(world, options),
    () => cv.IsOptional(options),
    () => dice.pick([cv.IsDefined, cv.IsDefined, cv.Allow, cv.ValidatePromise])(options),
    () => (dice.chance(0.5) ? cv.ValidateIf(condition, options) : cv.ValidateNested(options)),
  ])();
}

export function drawOptions({ dice, log }: World): any {
  if (dice.chance(0.45)) return undefined;
  const message = (args: ValidationArguments) => (log('message', args), args.value === 1 ? undefined : 'own $property');
  const validateIf = (object: unknown, value: unknown) => (log('validateIf', object, value), typeof value !== 'number');
  return dice.some({
    each: [0.3, true, true, false],
    message: [0.35, message, message, ...MESSAGES],
    groups: [0.25, ['x'], ['y'], ['x', 'y'], []],
    always: [0.15, true, false],
    context: [0.35, { code: 1 }, { code: 2, more: [1] }, { other: true }],
    validateIf: [0.12, validateIf],
  });
}

function drawOwnRule(world: World, options: unknown): PropertyDecorator {
  const { dice, libraries, log } = world;
  const cv: any = libraries.cv;
  const name = dice.pick(['own', 'own', 'other', 'isString', 'min', '', undefined, 'isDefined', 'toString', '3']);
  const isAsync = dice.chance(0.25);
  const constraints = dice.pick([undefined, [], [1, ['a', 'b']], ['$property', { a: 1 }]]);
  const later = (answer: unknown, ticks: number): Promise<unknown> =>
    ticks === 0 ? Promise.resolve(answer) : later(answer, ticks - 1).then((same) => same);
  const ticks = dice.below(4);
  const answerTo = dice.pick<(value: unknown) => unknown>([
    () => false,
    (value) => value,
    (value) => typeof value === 'string',
    (value) => typeof value !== 'number',
    (value) => (value === 'a' ? throwFor(value) : true),
    ...(world.waits
      ? [
          (value: unknown) => later(typeof value === 'string', ticks),
          (value: unknown) => later(value === 1, ticks),
          (value: unknown) => (typeof value === 'string' ? later(value === 'a', ticks) : value),
        ]
      : []),
  ]);
  const id = world.name('rule');
  const validator: any = {
    validate(value: unknown, args: ValidationArguments) {
      log(id, this.injected, value, args);
      return answerTo(value);
    },
  };
  if (dice.chance(0.6)) validator.defaultMessage = (args: unknown) => (log('default', args), '$property: $constraint2');
  const register = (what: unknown) => (target: object, propertyName: string | symbol) =>
    cv.registerDecorator({
      name,
      async: isAsync,
      target: target.constructor,
      propertyName,
      options,
      constraints,
      validator: what,
    });
  if (dice.chance(0.5)) return register(validator);

  class Constraint {}
  Object.assign(Constraint.prototype, validator);
  world.injectable.add(Constraint);
  // A class may lack its decorator, and is then never asked, or have it twice.
  for (let times = dice.pick([1, 1, 1, 1, 1, 0, 2]); times > 0; times--) {
    cv.ValidatorConstraint({ name: name && name + (times > 1 ? 'Again' : ''), async: isAsync })(Constraint);
  }
  return dice.chance(0.5) ? register(Constraint) : cv.Validate(Constraint, constraints ?? [], options);
}

function throwFor(value: unknown): never {
  throw new Error(`no ${value}`);
}
