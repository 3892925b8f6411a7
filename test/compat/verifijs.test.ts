import { PGlite } from '@electric-sql/pglite';
import { validateClassSync } from 'dtogate';
import { fromVerifijs } from 'dtogate/compat';
import { postgres } from 'dtogate/database';
import { asyncFailures, failures, messages } from '../support';
import { testCases } from './cases';
import { emptyDataFolder } from '../support/pglite/data-folder.cjs';

const UUID = '0b7e3c1a-5d2f-4e8b-9a6c-1f2e3d4c5b6a';

testCases<string>(
  (field) => fromVerifijs({ field }),
  [
    ['required', [0, { a: 1 }], [undefined, null, '', []], 'required'],
    ['string', ['a'], [1], 'string'],
    ['integer', [1, '12'], [1.5, '1.5', '12px', ''], 'integer'],
    ['numeric', [1.5, '2'], ['a'], 'numeric'],
    ['boolean', [true, 0, '1'], ['yes'], 'boolean'],
    ['array', [[{}]], ['a'], 'array'],
    ['distinct', [[1, '1', { a: 1 }]], [[{ a: 1 }, { a: 1 }]], 'distinct'],
    ['size:3', ['abc', 3, [1, 2, {}]], ['3', 123, [3]], 'size'],
    ['min:3', ['abc', 3, [1, 2, 3]], ['99', 2, []], 'min'],
    ['required|max:2', ['99', 2, [1]], ['abc', 3, [1, 2, 3]], 'max'],
    ['between:2,3', ['ab', 2.5, [1, 2]], ['a', 4, [1]], 'between'],
    ['min:0.5', [0.5], [0.4], 'min'],
    ['max:3', [], [true, {}], 'anyOf'],
    ['integer|size:10', [10, '10'], [11, '11'], 'size'],
    ['numeric|max:10', ['10'], ['11'], 'max'],
    ['array|size:1', [['a']], [[]], 'size'],
    ['gt:count', [6], [5, 'abcdef'], 'gt'],
    ['gte:word', ['abc'], ['ab', 9], 'gte'],
    ['lt:list', [[1]], [[1, 2]], 'lt'],
    ['integer|lte:count', [5], [6], 'lte'],
    ['graterThan:2', [3, 'abc'], [2], 'graterThan'],
    ['graterThanOrEqual:count', [5], [4], 'graterThanOrEqual'],
    ['lessThan:count', [4], [5], 'lessThan'],
    ['lessThanOrEqual:count', [5], [6], 'lessThanOrEqual'],
    ['alpha', ['ab'], ['a1', 1], 'alpha'],
    ['alphaNum', ['a1'], ['a_'], 'alphaNum'],
    ['alphaDash', ['a_-1'], ['a.'], 'alphaDash'],
    ['email', ['a@example.com'], ['a'], 'email'],
    ['json', ['[1]'], ['[1'], 'json'],
    ['uuid', [UUID], [UUID.replace('-4', '-7')], 'uuid'],
    ['regExp:^[a-c ]{1,3}$', ['a b'], ['abcd'], 'regExp'],
    ['includes:.org,.NET', ['a.ORG', 'a.net'], ['a.com'], 'includes'],
    ['in:up,Down,1', ['UP', 'down', 1], ['left'], 'in'],
    ['not_in:root,admin', ['user'], ['ROOT'], 'not_in'],
    ['notIn:root|max:5', ['user', 5], ['Root'], 'notIn'],
    ['digits:3', ['007', 123], [12, '1.5'], 'digits'],
    ['digitsBetween:2,3', [10, '999'], [3, 1000], 'digitsBetween'],
    ['lat', [-90, '45.5'], [91], 'lat'],
    ['latitude', [0], ['north'], 'latitude'],
    ['lng', [180], [181], 'lng'],
    ['longitude', ['-120'], [-181], 'longitude'],
    ['after:2020-05-05', ['2020-05-06'], ['2020-05-05', 'soon'], 'after'],
    ['after:opened', ['2020-05-06'], ['2020-05-04'], 'after'],
    ['before:2020-05-05T10:00', ['2020-05-05'], ['2020-05-06'], 'before'],
    ['beforeOrEqual:2020-05-05', ['2020-05-05'], ['2020-05-06'], 'beforeOrEqual'],
    ['dateEquals:2020-05-05', ['2020-05-05'], ['2020-05-06'], 'dateEquals'],
    ['same:list', [[1, { a: 2 }]], [[1, { a: 3 }]], 'same'],
    ['same:count', [5], ['5', undefined], 'same'],
    ['required|same:count', [], [undefined], 'required'],
    ['bail|string|min:5|alpha', [], ['1'], 'min'],
    ['bail|min:5|size:6', [], ['1'], 'min'],
  ],
  { count: 5, word: 'abc', list: [1, { a: 2 }], opened: '2020-05-05' },
);

test('a field takes the kind of the one that it is compared with', () => {
  const Schema = fromVerifijs({ low: 'integer', high: 'gt:low' });
  expect([2, 1].map((high) => failures(Schema, { low: 1, high }))).toEqual([[], ['high:gt']]);
});

test('every error is reported, unless the call bails; unknown keys stay', () => {
  const Schema = fromVerifijs({ a: 'string|min:5|alpha', 'b.c': 'required' });
  expect(failures(Schema, { a: '1' })).toEqual(['a:min', 'a:alpha', 'b.c:required']);
  expect(failures(Schema, { a: '1' }, { bail: true })).toEqual(['a:min']);
  expect(validateClassSync(Schema, { 'b.c': 1, d: [] })).toEqual({ 'b.c': 1, d: [] });
});

test('messages go by field_rule, then by rule', () => {
  const Schema = fromVerifijs(
    { last_name: 'max:1', town: 'max:1', role: 'not_in:root' },
    { last_name_max: 'Shorter, please', max: 'Too much', role_not_in: 'Not that' },
  );
  expect(messages(Schema, { last_name: 'ab', town: 2, role: 'root' })).toEqual([
    'Shorter, please',
    'Too much',
    'Not that',
  ]);
});

test("unique and exists ask the database, by the field's name unless a column is given", async () => {
  const client = new PGlite({ loadDataDir: emptyDataFolder() });
  try {
    await client.exec("create table members (mail text); insert into members values ('a@example.com')");
    const Schema = fromVerifijs({ mail: 'unique:members', friend: 'exists:members,mail' });
    const check = (mail: string, friend: string) =>
      asyncFailures(Schema, { mail, friend }, { database: postgres(client) });
    expect(await check('b@example.com', 'a@example.com')).toEqual([]);
    expect(await check('a@example.com', 'b@example.com')).toEqual(['mail:unique', 'friend:exists']);
  } finally {
    await client.close();
  }
}, 60_000);

test.each<[any, string]>([
  ['setBailAll', 'there is no rule "setBailAll"'],
  [['required'], 'must be a string'],
  ['after:31/31/2020', 'not a valid date'],
])('%j is refused, by its key', (age, problem) => {
  expect(() => fromVerifijs({ age })).toThrow(new RegExp(`^fromVerifijs\\.age: .*${problem}`));
});

test('an integer that comes as text is converted, and still matches its confirmation', () => {
  const Schema = fromVerifijs({ pin: 'integer', again: 'same:pin' }, { same: 'Type it twice' });
  expect(validateClassSync(Schema, { pin: '12', again: '12' })).toEqual({ pin: 12, again: '12' });
  expect(messages(Schema, { pin: '12', again: '13' })).toEqual(['Type it twice']);
  expect(messages(Schema, { pin: '12' })).toEqual(['Type it twice']);
  expect(failures(Schema, { pin: '12', again: '' }, { coerce: true })).toEqual(['again:same']);
});
