// Some built-in decorators are answered by a cheaper way. FUZZ_RUNS and FUZZ_SEED give a longer or another run.
import fc from 'fast-check';
import { check } from '../support/properties';
import { snapshot } from './generate/snapshot';
import { emptyStorage, loadLibraries, VALIDATORS, type Libraries } from './libraries';

const textOf = (units: string[], maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });

const numbers = fc.constantFrom(-Infinity, -1, -0, 0, 0.25, 1, 2, 2.5, 3, 5, 1e-7, Infinity, NaN);
const oddities = fc.constantFrom<unknown>(undefined, null, true, '2', 2n, [], ['a', 'b'], Object('ab'), Object(2));
const bounds = fc.oneof({ arbitrary: numbers, weight: 4 }, oddities);
const texts = fc.oneof(textOf(['a', 'b', ' '], 6), textOf(['a', '\n', 'é', '😀', '\ud83d', '\ufe0f', '\ufe0e'], 5));
const anything = fc.oneof(numbers, texts, oddities);

/** A part of an address, often near one of the limits: 63 for a label, 64 bytes for the name, 254 for the whole. */
const parts = fc.oneof(
  { arbitrary: fc.constantFrom('a', 'ann.lee', 'example'), weight: 3 },
  fc.nat(8).map((n) => 'a'.repeat(55 + n * 2)),
  fc.nat(6).map((n) => 'é'.repeat(29 + n)),
  textOf([...'ab1._-+" <@', 'é', '\ud83d'], 5),
);
const addresses = fc
  .tuple(parts, parts, fc.constantFrom('.com', '.com', '.com', '', '.c'), fc.nat(7))
  .map(([name, host, end, form]) => {
    const others = [
      `Ann <${name}@${host}${end}>`,
      `${name}@gmail.com`,
      `${name}@[1.2.3.4]`,
      `a@${`${host}.`.repeat(4)}de`,
    ];
    return others[form] ?? `${name}@${host}${end}`;
  });
const emailOptions = fc.record(
  {
    allow_display_name: fc.boolean(),
    allow_ip_domain: fc.boolean(),
    allow_underscores: fc.boolean(),
    allow_utf8_local_part: fc.boolean(),
    domain_specific_validation: fc.boolean(),
    ignore_max_length: fc.boolean(),
    require_tld: fc.boolean(),
    blacklisted_chars: fc.constant('+'),
    host_blacklist: fc.constant(['example.com']),
  },
  { requiredKeys: [], noNullPrototype: true },
);

/** Arguments are made anew for each side, since a call may change them. */
const fresh = (args: fc.Arbitrary<unknown[]>) => args.map((drawn) => () => drawn);
const emailArguments = fc.tuple(emailOptions, fc.nat(6)).map(([options, form]) => () => {
  const others = [undefined, undefined, null, Object.create(options), Object.freeze({ ...options })];
  return [form < others.length ? others[form] : { ...options }];
});
const patternArguments = fc
  .tuple(fc.constantFrom('a', '^a*$', 'b|😀', ''), fc.constantFrom('', 'g', 'y', 'gy', 'iu'), fc.boolean())
  .map(
    ([source, flags, isText]) =>
      () =>
        isText ? [source, flags] : [new RegExp(source, flags)],
  );
const numberOptions = fc.record(
  { allowNaN: fc.boolean(), allowInfinity: fc.boolean(), maxDecimalPlaces: fc.nat(2) },
  { requiredKeys: [] },
);

const DECORATORS: [name: string, args: fc.Arbitrary<() => unknown[]>, values: fc.Arbitrary<unknown>][] = [
  ['Min', fresh(fc.tuple(bounds)), numbers],
  ['Max', fresh(fc.tuple(bounds)), numbers],
  ['IsNumber', fresh(fc.tuple(fc.oneof(numberOptions, oddities))), numbers],
  ['IsIn', fresh(fc.tuple(fc.oneof(fc.sparseArray(bounds, { maxLength: 9 }), oddities))), bounds],
  ['MinLength', fresh(fc.tuple(bounds)), texts],
  ['MaxLength', fresh(fc.tuple(bounds)), texts],
  ['Length', fresh(fc.tuple(bounds, bounds)), texts],
  ['Matches', patternArguments, texts],
  ['IsEmail', emailArguments, addresses],
];

function classWith(...decorators: PropertyDecorator[]) {
  class Dto {
    constructor(readonly field: unknown) {}
  }
  for (const decorate of decorators) decorate(Dto.prototype, 'field');
  return Dto;
}

describe.each(VALIDATORS)('%s', (validator) => {
  let cv: any;
  let ours: Libraries['ours'];
  /** The calls of `validator`'s functions, as class-validator makes them. */
  let asked: { isEmail: unknown[][]; isLength: unknown[][] };

  beforeAll(() => {
    ({ cv, ours } = loadLibraries(validator, () => {
      for (const name of ['isEmail', 'isLength']) {
        const real = jest.requireActual<any>(`validator/lib/${name}`);
        jest.doMock(
          `validator/lib/${name}`,
          () =>
            (...args: unknown[]) => (asked[name].push(args), real(...args)),
        );
      }
    }));
  });
  beforeEach(() => (asked = { isEmail: [], isLength: [] }));

  const passes = (object: object) => ours.validateSync(object).length === 0;

  test.each(DECORATORS)('%s gives the same errors, and leaves its arguments the same', (name, drawArguments, usual) => {
    const drawValues = fc.array(fc.oneof({ arbitrary: usual, weight: 5 }, anything), { minLength: 12, maxLength: 20 });
    const property = fc.property(drawArguments, drawValues, (makeArguments, values) => {
      const [got, wanted] = [ours, cv].map(({ validateSync }) => {
        emptyStorage();
        const args = makeArguments();
        const Dto = classWith(cv[name](...args));
        return values.map((value) => {
          try {
            return snapshot([validateSync(new Dto(value)), args]);
          } catch (error) {
            return snapshot(error);
          }
        });
      });
      expect(got).toEqual(wanted);
    });
    check(property, 100);
  });

  test('a shortcut is taken once the decorator has passed a value, for the usual values', () => {
    const Dto = classWith(cv.Length(1, 3));
    expect(['', 'a', 'ab', 'abcd', 'é', 'abc'].filter((text) => passes(new Dto(text)))).toEqual([
      'a',
      'ab',
      'é',
      'abc',
    ]);
    expect(asked.isLength.map(([text]) => text)).toEqual(['', 'a', 'abcd', 'é']);
  });

  test('every address is judged by `validator`, which counts bytes only where that could matter', () => {
    const Dto = classWith(cv.IsEmail());
    const sent = ['a@b.de', 'a@b.de', 'a@b', 'é@b.de', `${'a'.repeat(65)}@b.de`];
    expect(sent.map((text) => passes(new Dto(text)))).toEqual([true, true, false, true, false]);
    expect(asked.isEmail.map(([text]) => text)).toEqual(sent);
    const skipsLimits = asked.isEmail.map(([, options]) => (options as any)?.ignore_max_length === true);
    expect(skipsLimits).toEqual([false, true, true, false, false]);
  });

  test("a user's constraint with a built-in name is called for each value, and no more", () => {
    const seen: unknown[] = [];
    const validate = (value: number, { constraints }: any) => (
      seen.push(value),
      value >= constraints[0] && value !== 7
    );
    const Dto = classWith(cv.ValidateBy({ name: 'min', constraints: [1], validator: { validate } }));
    expect([2, 3, 7].map((value) => passes(new Dto(value)))).toEqual([true, true, false]);
    expect(seen).toEqual([2, 3, 7]);
  });

  test('so is one that begins by calling the built-in constraint', () => {
    const storage = cv.getMetadataStorage();
    const builtIn = new (storage.validationMetadatas.get(classWith(cv.Min(1)))[0].constraintCls)();
    const validate = (value: number, args: unknown) => builtIn.validate(value, args) && value !== 7;
    const Dto = classWith(cv.ValidateBy({ name: 'min', constraints: [1], validator: { validate } }));
    expect([2, 3, 7].map((value) => passes(new Dto(value)))).toEqual([true, true, false]);
  });

  test('a list of `IsIn` may change', () => {
    const roles = ['a', 'b'];
    const Dto = classWith(cv.IsIn(roles));
    expect([passes(new Dto('a')), passes(new Dto('b'))]).toEqual([true, true]);
    roles.splice(1, 1, 'c');
    expect([passes(new Dto('b')), passes(new Dto('c'))]).toEqual([false, true]);
  });

  test('a copy of `IsOptional` on another property still asks about the first', () => {
    const Dto = classWith(cv.IsOptional(), cv.IsInt());
    const stored = cv.getMetadataStorage().validationMetadatas.get(Dto);
    stored.push(...stored.map((one: object) => ({ ...one, propertyName: 'other' })));
    expect(cv.validateSync(new Dto(1))).toMatchObject([{ property: 'other' }]);
    expect(ours.validateSync(new Dto(1))).toEqual(cv.validateSync(new Dto(1)));
  });

  test("`Error`'s settings stay as they were, and the constraint is asked where there is no stack trace", () => {
    const { captureStackTrace, prepareStackTrace, stackTraceLimit } = Error;
    expect(passes(new (classWith(cv.Min(1)))(1))).toBe(true);
    expect([Error.prepareStackTrace, Error.stackTraceLimit]).toEqual([prepareStackTrace, stackTraceLimit]);
    Reflect.set(Error, 'captureStackTrace', undefined);
    const Dto = classWith(cv.MaxLength(3));
    const verdicts = ['a', 'b'].map((text) => passes(new Dto(text)));
    Error.captureStackTrace = captureStackTrace;
    expect(verdicts).toEqual([true, true]);
    expect(asked.isLength).toHaveLength(2);
  });
});
