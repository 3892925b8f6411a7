// Draws payloads and the options of a call.
import { KEYS, type Drawn } from './classes';
import type { Dice } from './dice';

const SCALARS = [
  'a',
  'b',
  'abc',
  ' a ',
  '',
  '3',
  'true',
  '$&',
  '$property',
  'ida@example.com',
  '2024-01-02',
  0,
  1,
  3,
  2.55,
  true,
  false,
  null,
  undefined,
];
const ODD_KEYS = ['alias', 'extra', '0', 'toString', 'hasOwnProperty', '__proto__', 'constructor', 'then', 'length'];

export function drawPayload(dice: Dice, classes: Drawn[], drawn: Drawn): unknown {
  // Most payloads are what JSON can hold.
  const isExotic = dice.chance(0.15);

  function record({ keys }: Drawn, depth: number): object {
    const names = [...keys.keys()].filter(() => dice.chance(0.8));
    if (dice.chance(0.4)) names.splice(dice.below(names.length), 0, dice.pick(dice.chance(0.5) ? KEYS : ODD_KEYS));
    if (dice.chance(0.3)) names.reverse();
    const entries = names.map((key) => [
      key,
      key === 'kind' && dice.chance(0.7) ? dice.pick(['a', 'b']) : value(keys.get(key), depth + 1),
    ]);
    const made = Object.fromEntries(entries);
    return dice.chance(0.04) ? Object.setPrototypeOf(made, null) : made;
  }

  function value(nests: number | undefined, depth: number): unknown {
    if (depth > 3) return dice.pick(SCALARS);
    const inner = () => value(nests, depth + 1);
    if (isExotic && dice.chance(0.3)) return exotic(inner, depth);
    if (dice.chance(0.2)) return dice.several(0, 3, inner);
    if (dice.chance(nests === undefined ? 0.06 : 0.8)) return record(classes[nests ?? 0], depth);
    return dice.pick(SCALARS);
  }

  function exotic(inner: () => unknown, depth: number): unknown {
    return dice.pick<() => unknown>([
      () => new Set(dice.several(0, 2, inner)),
      () => new Map(dice.several(0, 2, (index) => [dice.pick([index, 'a']), inner()])),
      () => new Date(5),
      () => Buffer.from('ab'),
      () => new Uint8Array(1),
      () => Promise.resolve(dice.pick(SCALARS)),
      () => Object.assign(new Array(3), { 1: inner() }),
      () => Object.setPrototypeOf(record(classes[0], depth), dice.pick(classes).type.prototype),
      () => Object.setPrototypeOf({ 5: 'x' }, []),
      // Under the key `then` it is awaited, and must settle.
      () => (resolve?: (value: string) => void) => (resolve?.('called'), 'called'),
      () => NaN,
      () => 5n,
    ])();
  }

  return dice.chance(0.9) ? record(drawn, 0) : value(classes.indexOf(drawn), 0);
}

export function drawValidatorOptions(dice: Dice): any {
  if (dice.chance(0.2)) return undefined;
  return dice.some({
    whitelist: [0.45, true, true, 1],
    forbidNonWhitelisted: [0.35, true],
    forbidUnknownValues: [0.4, false, false, true, undefined, 0],
    skipMissingProperties: [0.12, true, true, 1],
    skipNullProperties: [0.12, true],
    skipUndefinedProperties: [0.12, true],
    stopAtFirstError: [0.25, true],
    dismissDefaultMessages: [0.12, true],
    groups: [0.25, ['x'], ['y'], ['x', 'y'], [], ['z']],
    always: [0.15, true],
    strictGroups: [0.15, true],
    validationError: [0.25, { target: false }, { value: false }, { target: true, value: 0 }, {}, null],
  });
}

export function drawTransformOptions(dice: Dice, classes: Drawn[]): any {
  if (dice.chance(0.3)) return undefined;
  return dice.some({
    enableImplicitConversion: [0.45, true],
    excludeExtraneousValues: [0.12, true],
    exposeDefaultValues: [0.2, true],
    exposeUnsetFields: [0.2, false, undefined],
    strategy: [0.08, 'excludeAll', 'exposeAll'],
    groups: [0.15, ['x'], ['x', 'y'], []],
    version: [0.12, 1, 2],
    excludePrefixes: [0.08, ['_']],
    enableCircularCheck: [0.015, true],
    ignoreDecorators: [0.015, true],
    targetMaps: [0.015, [{ target: classes[0].type, properties: { a: Number } }]],
  });
}
