// Holds the tables of docs/migrating/class-validator-tables.md against both libraries.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import 'reflect-metadata';
import * as transformer from 'class-transformer';
import * as theirs from 'class-validator';
import * as ours from 'dtogate';
import { classOf, classWith, failures } from '../support';
import { BY_NAME, RULES } from './class-validator-rules';

const page = readFileSync(join(__dirname, '../../docs/migrating/class-validator-tables.md'), 'utf8');
const section = page.slice(page.indexOf('## Decorators'), page.indexOf('## Calls and options'));
const rows = Array.from(section.matchAll(/^\| (`[^|]*)\| ([^|]*)\|$/gm), ([, before, after]) => ({ before, after }));
const namesIn = (text: string) => Array.from(text.matchAll(/`([A-Z]\w+)/g), ([, name]) => name);

test('every decorator of class-validator is on the page', () => {
  const decorators = Object.entries(theirs)
    .filter(([name, value]) => /^[A-Z]/.test(name) && typeof value === 'function' && !/^class/.test(String(value)))
    .map(([name]) => name);
  const listed = namesIn(section.split('|', 1)[0] + rows.map(({ before }) => before).join());
  expect(decorators.length).toBeGreaterThan(100);
  expect(decorators.filter((name) => !listed.includes(name))).toEqual([]);
});

test('every replacement exists', () => {
  const withoutIs = namesIn(rows.find(({ after }) => after.startsWith('The same without'))!.before);
  const names = [
    ...namesIn(section.split('|', 1)[0]),
    ...rows.flatMap(({ after }) => namesIn(after)),
    ...withoutIs.map((name) => name.slice(2)),
  ];
  expect(names.filter((name) => !(name in ours))).toEqual([]);
});

const { plainToInstance, Type } = transformer;
const passedBefore = (Dto: any, data: object, options?: theirs.ValidatorOptions) =>
  theirs.validateSync(plainToInstance(Dto, data) as object, options).length === 0;
const passesNow = (Dto: any, data: object, options?: ours.ValidateOptions) => failures(Dto, data, options).length === 0;
const sending = (field: unknown) => (field === undefined ? {} : { field });

/** The values on which two classes disagree. */
const disputed = (Before: unknown, After: unknown, values: unknown[]) =>
  values.filter((value) => passedBefore(Before, sending(value)) !== passesNow(After, sending(value)));

describe('rules', () => {
  test('each one that has a replacement is compared', () => {
    const elsewhere = [
      'IsOptional',
      'IsDefined',
      'Allow',
      'ValidateIf',
      'ValidateNested',
      'IsInstance',
      'ValidatorConstraint',
      'ValidatePromise',
    ];
    const listed = namesIn(section.split('|', 1)[0] + rows.map(({ before }) => before).join()).filter(
      (name) => name in theirs,
    );
    expect(listed.filter((name) => !(name in RULES || name in BY_NAME || elsewhere.includes(name)))).toEqual([]);
  });

  test.each(Object.entries(RULES))('%s', (name, [args, replacement, ...values]) => {
    const [Before, After] = [classWith(theirs[name](...args)), classWith(...replacement)];
    expect(values.map((value) => passedBefore(Before, sending(value)))).toEqual(values.map((_, index) => index === 0));
    expect(disputed(Before, After, values)).toEqual([]);
  });

  test.each(Object.entries(BY_NAME))('%s, by name', (name, [good, ...args]) => {
    const Before = classWith(theirs[name](...args));
    const After = classWith((ours.Satisfies as any)(`i${name.slice(1)}`, args));
    const values = [good, name === 'IsHalfWidth' ? '猫' : '?'];
    expect(values.map((field) => passedBefore(Before, { field }))).toEqual([true, false]);
    expect(disputed(Before, After, values)).toEqual([]);
  });
});

describe('presence', () => {
  const VALUES = [undefined, null, '', ' ', 'a', 0, false, [], ['a'], { name: 'a' }, {}];
  const { Any, Each, IsString, Nested, Nullable, Present, Required } = ours;
  const OldItem = classOf({ name: [theirs.IsString()] });
  const NewItem = classOf({ name: [Present(), IsString()] });
  const nested = [theirs.ValidateNested(), Type(() => OldItem)];

  test.each<[name: string, before: unknown[], after: unknown[], differOn: unknown[]]>([
    ['a rule alone', [theirs.IsString()], [Present(), IsString()], []],
    ['a rule alone, by Required', [theirs.IsString()], [Required(), IsString()], ['', ' ']],
    ['a list', [theirs.IsArray()], [Present(), Each(Any())], []],
    ['a list, by Required', [theirs.IsArray()], [Required(), Each(Any())], [[]]],
    ['IsNotEmpty', [theirs.IsNotEmpty(), theirs.IsString()], [Required(), IsString()], [' ']],
    ['IsNotEmpty, exactly', [theirs.IsNotEmpty(), theirs.IsString()], [Present(), ours.MinLength(1)], []],
    ['IsOptional and a rule', [theirs.IsOptional(), theirs.IsString()], [Nullable(), IsString()], []],
    ['the same without Nullable', [theirs.IsOptional(), theirs.IsString()], [IsString()], [null]],
    ['IsOptional alone', [theirs.IsOptional()], [Any(), Nullable()], []],
    ['Allow', [theirs.Allow()], [Any(), Nullable()], []],
    ['IsDefined alone', [theirs.IsDefined()], [Present(), Any()], []],
    ['ValidateNested alone', nested, [Nested(() => NewItem)], [[]]],
    ['the same with Required', nested, [Required(), Nested(() => NewItem)], [undefined, []]],
    ['IsInstance', [theirs.IsInstance(OldItem), ...nested], [Present(), Nested(() => NewItem)], []],
    ['each', [theirs.IsArray(), theirs.IsInt({ each: true })], [Present(), Each(ours.Integer())], []],
  ])('%s', (_name, before, after, differOn) => {
    expect(disputed(classWith(...before), classWith(...after), VALUES)).toEqual(differOn);
  });

  const subclass = (parent: unknown[], own: unknown[]) =>
    classOf({ field: own }, class extends classWith(...parent) {});

  test("a subclass's IsOptional needs Optional", () => {
    const Before = subclass([theirs.IsInt()], [theirs.IsOptional()]);
    const parent = [Required(), ours.Integer()];
    expect(disputed(Before, subclass(parent, [ours.Optional(), Nullable()]), VALUES)).toEqual([]);
    expect(disputed(Before, subclass(parent, [Nullable()]), VALUES)).toEqual([undefined]);
  });

  test("a subclass's rule needs Override", () => {
    const Before = subclass([theirs.Min(5)], [theirs.IsInt()]);
    const parent = [ours.IsNumber(), ours.Min(5)];
    expect(disputed(Before, subclass(parent, [ours.Override(), ours.Integer()]), [1, 5, 5.5])).toEqual([]);
    expect(disputed(Before, subclass(parent, [ours.Integer()]), [1, 5, 5.5])).toEqual([1]);
  });

  test('ValidateIf lets anything through while it is off, and each replacement does something else', () => {
    const Before = classOf({ on: [theirs.IsBoolean()], field: [theirs.ValidateIf(({ on }) => on), theirs.Min(5)] });
    const isOn = ({ on }: any) => on;
    const outcomes = (...field: unknown[]) => {
      const After = classOf({ on: [ours.IsBoolean()], field });
      const whileOn = [undefined, 1, 5].map((value) => ({ on: true, ...sending(value) }));
      expect(whileOn.map((data) => passesNow(After, data))).toEqual(whileOn.map((data) => passedBefore(Before, data)));
      return [undefined, 1, 'a'].map((value) => {
        expect(passedBefore(Before, { on: false, ...sending(value) })).toBe(true);
        const result = ours.tryValidateClassSync(After, { on: false, ...sending(value) });
        return result.valid ? result.value.field : 'fails';
      });
    };
    const number = ours.IsNumber();
    expect(outcomes(ours.RequiredIf(isOn), number, ours.Min(5))).toEqual([undefined, 'fails', 'fails']);
    expect(outcomes(ours.ExcludeUnless(isOn), Required(), number, ours.Min(5))).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(
      outcomes(ours.RequiredIf(isOn), number, ours.Min(5, { when: (_value, { parent }) => isOn(parent) })),
    ).toEqual([undefined, 1, 'fails']);
  });
});

describe("class-transformer's decorators", () => {
  const OldCat = classOf({ kind: [theirs.IsString()], lives: [Type(() => Number)] });
  const NewCat = classOf({ kind: [ours.IsString()], lives: [ours.ToNumber()] });
  const discriminator = { property: 'kind', subTypes: [{ name: 'cat', value: OldCat }] };
  const double = (value: any) => value * 2;

  test.each<[name: string, before: unknown, after: unknown[], data: object]>([
    ['Type', Type(() => OldCat), [ours.Nested(() => NewCat)], { field: { lives: '9' } }],
    [
      'a discriminator',
      Type(() => Object, { discriminator, keepDiscriminatorProperty: true }),
      [ours.Union('kind', { cat: NewCat })],
      { field: { kind: 'cat', lives: '9' } },
    ],
    ['Type(Date)', Type(() => Date), [ours.IsDate()], { field: '2024-02-03' }],
    [
      'Transform',
      transformer.Transform(({ value }) => double(value)),
      [ours.Transform(double), ours.Integer()],
      { field: 2 },
    ],
    ['Expose', transformer.Expose({ name: 'other' }), [ours.From('other'), ours.Integer()], { other: 2 }],
  ])('%s', (_name, before, after, data) => {
    expect(ours.validateClassSync(classWith(...after), data)).toEqual(plainToInstance(classWith(before), data));
  });
});

describe('options', () => {
  const Before = classOf({ a: [theirs.IsInt({ always: true })], b: [theirs.IsInt({ groups: ['staff'] })] });
  const After = classOf({
    a: [ours.Present(), ours.Integer()],
    b: [ours.Present({ groups: ['staff'] }), ours.Integer()],
  });
  const payloads = [{}, { a: 1 }, { a: 'x' }, { a: 1, b: 2 }, { a: 1, b: 2, c: 3 }];

  test.each<[theirs.ValidatorOptions, ours.ValidateOptions]>([
    [{ strictGroups: true, whitelist: true }, {}],
    [{ groups: ['staff'] }, { groups: ['staff'], unknownKeys: 'keep' }],
    [
      { groups: ['staff'], whitelist: true, forbidNonWhitelisted: true },
      { groups: ['staff'], unknownKeys: 'reject' },
    ],
    [{ skipUndefinedProperties: true }, { partial: true }],
  ])('%j is %j', (before, after) => {
    expect(payloads.map((data) => passesNow(After, data, after))).toEqual(
      payloads.map((data) => passedBefore(Before, data, before)),
    );
  });
});
