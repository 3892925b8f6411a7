// validate-obj has no reader. These are the replacements that docs/migrating/validate-obj.md gives for it.
import { Check, defineRule, defineSchema, Each, In, IsString, Required, tryValidateValueSync } from 'dtogate';
import { messages } from '../support';

function errorsOf(value: unknown, rules: any): string[] {
  const result = tryValidateValueSync(value, rules);
  return result.valid ? [] : result.errors.map(({ message }) => message);
}

test.each<[rules: string, good: unknown, bad: unknown]>([
  ['required', 0, undefined],
  ['string', 'a', 1],
  ['number', 1, '1'],
  ['boolean', false, 'no'],
  ['date', new Date(0), 'soon'],
  ['object', { a: 1 }, []],
  ['email', 'ida@example.com', 'ida'],
  ['url', 'https://example.com', 'example'],
  ['creditCard', '4111111111111111', '4111111111111112'],
  ['in:wet,dry', 'wet', 'damp'],
  ['minLength:2', 'ab', 'a'],
  ['maxLength:2', 'ab', 'abc'],
  ['before:2030-01-01', '2029-12-31', '2030-01-01'],
  ['date|after:now', new Date('2999-01-01'), new Date(0)],
])('a bare value against %s', (rules, good, bad) => {
  expect(tryValidateValueSync(good, rules).valid).toBe(true);
  expect(tryValidateValueSync(bad, rules)).toMatchObject({ errors: [{ rule: /(\w+)(?::.*)?$/.exec(rules)?.[1] }] });
});

test('several rules, a message of your own, and a label', () => {
  expect(errorsOf(undefined, [Required(), IsString()])).toEqual(['value is required']);
  expect(errorsOf(undefined, IsString())).toEqual([]);
  expect(errorsOf('damp', In(['wet', 'dry'], { message: 'wet or dry' }))).toEqual(['wet or dry']);
  expect(errorsOf(1, 'string|label:it')).toEqual(['it must be a string']);
});

test('lists, objects, and lists of objects', () => {
  expect(errorsOf(['a'], Each(IsString()))).toEqual([]);
  expect(tryValidateValueSync('a', Each(IsString()))).toMatchObject({ errors: [{ rule: 'array' }] });
  const Item = defineSchema({ grams: 'number' });
  expect(errorsOf([{ grams: '1' }], [Item])).toEqual(['0.grams must be a number']);
  const Parcel = defineSchema({ to: 'string', items: [Item] });
  expect(errorsOf({ to: 'a', items: [{ grams: 1 }, { grams: '1' }] }, Parcel)).toEqual([
    'items.1.grams must be a number',
  ]);
});

test('checks across fields', () => {
  @Check((trip: Trip) => trip.from !== trip.to || 'the trip must lead somewhere')
  @Check((trip: Trip) => trip.to !== 'Atlantis' || 'no boat goes there')
  class Trip extends defineSchema({ from: 'required|string', to: 'required|string' }) {}

  expect(messages(Trip, { from: 'Ayr', to: 'Ely' })).toEqual([]);
  expect(messages(Trip, { from: 'Atlantis', to: 'Atlantis' })).toEqual([
    'the trip must lead somewhere',
    'no boat goes there',
  ]);
  expect(messages(Trip, {})).toEqual(['from is required', 'to is required']);
});

test('a rule of your own, with a template or a function for its message', () => {
  const test = () => (value: unknown) => value === 'wet' || value === 'dry';
  defineRule({ name: 'season', message: ':attribute is no season', test });
  const Weather = defineRule({ name: 'weather', message: ({ attribute }) => `${attribute} is no weather`, test });
  expect(errorsOf('wet', ['season', Weather()])).toEqual([]);
  expect(errorsOf('damp', ['season', Weather()])).toEqual(['value is no season', 'value is no weather']);
});
