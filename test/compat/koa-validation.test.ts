import { createHash } from 'node:crypto';
import { DefinitionError, validateClassSync } from 'dtogate';
import { fromKoaValidation, koaValidation, type KoaValidationRules } from 'dtogate/compat';
import { asyncFailures, failures, messages } from '../support';
import { testCases } from './cases';

testCases<KoaValidationRules[string]>(
  (field) => fromKoaValidation({ field }),
  [
    ['required', ['a', 0, false, [1], { a: 1 }], [undefined, '', null], 'required'],
    ['requiredIf:plan,pro', ['a'], [undefined], 'requiredIf'],
    ['requiredIf:plan,pro,seats,5', ['a'], [undefined], 'requiredIf'],
    ['requiredIf:plan,pro,seats,6', [undefined], [], ''],
    ['requiredIf:plan,seats', [undefined], [], ''],
    ['requiredNotIf:plan,free,seats,1', ['a'], [undefined], 'requiredNotIf'],
    ['requiredNotIf:plan,free,seats,5', [undefined], [], ''],
    ['requiredNotIf:plan,free,gone,1', [undefined], [], ''],
    ['requiredNotIf:bare,x', ['a'], [undefined], 'requiredNotIf'],
    ['requiredWith:gone,plan', ['a'], [undefined], 'requiredWith'],
    ['requiredWithAll:seats,plan', ['a'], [undefined], 'requiredWithAll'],
    ['requiredWithAll:gone,plan', [undefined], [], ''],
    ['requiredWithout:gone,plan', ['a'], [undefined], 'requiredWithout'],
    ['requiredWithoutAll:gone,lost', ['a'], [undefined], 'requiredWithoutAll'],
    ['requiredWithoutAll:gone,plan', [undefined], [], ''],
    ['accepted', ['yes', 'on', 1, '1', true, undefined], ['no', 0, []], 'accepted'],
    ['after:03/04/2021', ['2021-04-04', '4.4.2021'], ['03-04-2021', '2021-03-05', 'soon', 5], 'after'],
    [{ before: ['2021-04-03'] }, ['2/4/2021'], ['3/4/2021'], 'before'],
    ['dateFormat:MMDDYYYY|after:04032021', ['04042021'], ['04022021'], 'after'],
    ['alpha', ['abC'], ['a1', 'é', '', 1], 'alpha'],
    ['alphaDash', ['a-1_b'], ['a b'], 'alphaDash'],
    [{ alphaNumeric: [] }, ['a1'], ['a-1'], 'alphaNumeric'],
    ['between:2,3', ['ab', '999', 999, [1, 2]], ['a', 'abcd', 2, 1000, [1]], 'between'],
    ['boolean', [true, false, 1, 0, '1', '0'], ['true', 2], 'boolean'],
    ['contains:a,b', ['xa,by'], ['ab'], 'contains'],
    ['date', ['2021-W13-6', '3.4.2021', '2021-04-03 10:30 +02:00'], ['31/02/2021', 'soon'], 'date'],
    ['dateFormat:YY HH:mm', ['21 10:30'], ['2021-04-03'], 'dateFormat'],
    [{ date: ['MMDDYYYY'] }, ['12312021'], ['31122021'], 'date'],
    ['different:seats', [6], [5, '5'], 'different'],
    ['digits:2500', [2500, '2500'], [2501, 'abcd'], 'digits'],
    [{ digitsBetween: [10, 2000] }, [10, '2000'], [9, '2001', true], 'digitsBetween'],
    ['email', ['a@example.com'], ['a@', ['a@example.com']], 'email'],
    ['equals:5', [5, '5'], ['05', [5]], 'equals'],
    ['in:red,2', ['red', 2, '2'], ['Red', ['red']], 'in'],
    [{ in: ['a,b', 'c|"d"', 3] }, ['a,b', 'c|"d"', '3'], ['a'], 'in'],
    ['integer', [-3, '42'], [1.5, '1.5', 'a', true], 'integer'],
    ['ip', ['10.0.0.1', '::1'], ['10.0.0'], 'ip'],
    ['json', ['{"a":1}'], ['{a}', {}], 'json'],
    ['max:60', [60, '7'], [61, '100', 'abc'], 'max'],
    ['min:18', [18, '100'], [17, '9'], 'min'],
    ['maxLength:2', ['99', 99, [1]], ['abc', 100, [1, 2, 3], {}], 'maxLength'],
    [{ minLength: [2] }, ['00', 10], ['9', 9], 'minLength'],
    ['notContains:spam', ['ham'], ['no spam'], 'notContains'],
    ['notIn:root,0', ['user', 1], ['root', 0, '0'], 'notIn'],
    ['notIn:root', [], [['root']], 'scalar'],
    ['numeric', [1.5, '-1.5'], ['1a', ''], 'numeric'],
    [{ regex: [/^(a|b){1,2}$/g] }, ['ab', 'ab'], ['c'], 'regex'],
    [{ regex: [/^\d{2}$/] }, [12, '12'], [123, true, [12]], 'regex'],
    ['integer|minLength:2', [12, '12'], [1, '1'], 'minLength'],
    ['requiredWith:off', [undefined], [], ''],
    ['requiredWithout:off', ['a'], [undefined, ['']], 'requiredWithout'],
    ['different:gone', [undefined], ['a'], 'different'],
    ['match:^x{1,2}:', ['xx:y'], ['y'], 'match'],
    ['same:seats', [5, '5'], [6], 'same'],
    ['string', ['a', ''], [1], 'string'],
    ['timezone', ['Asia/Tokyo'], ['Asia/Atlantis'], 'timezone'],
    ['url', ['example.com/a', 'https://example.com'], ['not a url'], 'url'],
    ['email|minLength:30|alpha', [], ['a'], 'email'],
  ],
  { plan: 'pro', seats: 5, off: false, bare: Object.create(null) },
);

test('keys reach into objects and lists, and all else is kept as it was sent', () => {
  const Schema = fromKoaValidation({
    'crew.0': 'required|in:pilot',
    'crew.1': 'requiredIf:crew.0,pilot',
    'crew.2.rank': 'requiredIf:crew.0,pilot,crew.1,cook|integer',
    'ship.built': 'required|date',
  });
  const data = { crew: ['pilot', 'cook', { rank: '3', extra: [1] }, { a: {} }], ship: { built: '1/2/2020' }, x: 1 };
  expect(validateClassSync(Schema, data)).toEqual(data);
  expect(failures(Schema, { crew: ['pilot'] })).toEqual(['crew.1:requiredIf', 'ship.built:required']);
  expect(failures(Schema, { ...data, crew: ['pilot', 'cook'] })).toEqual(['crew.2.rank:requiredIf']);
});

test('messages go by field and rule, then by field, and fill their placeholders', () => {
  const Schema = fromKoaValidation(
    {
      a: 'required',
      b: 'email',
      c: 'digitsBetween:1,9',
      d: 'between:2,3',
      e: 'after:1/2/2020',
      f: 'before:1/2/2020',
      g: 'integer',
    },
    {
      a: 'never shown',
      'a.required': 'Give :attribute',
      b: ':value is no address',
      'c.digitsBetween': 'from :min to :max',
      'd.between': ':attribute: :min to :max long',
      'e.after': 'after :afterDate',
      f: 'before :beforeDate',
    },
  );
  expect(messages(Schema, { b: 7, c: 10, d: 'a', e: '2019-01-01', f: '2021-01-01', g: 1.5 })).toEqual([
    'Give a',
    '7 is no address',
    'from 1 to 9',
    'd: 2 to 3 long',
    'after 1/2/2020',
    'before 1/2/2020',
    'g must be an integer',
  ]);
});

const digest = (algorithm: string) => createHash(algorithm).update('key').digest('hex');

test.each([
  ['lowercase', 'aB', 'ab'],
  ['uppercase', 'aB', 'AB'],
  ['integer', '12', 12],
  ['float', '1.5', 1.5],
  ['boolean', 'true', true],
  ['trim|uppercase', ' a ', 'A'],
  ['ltrim', ' a ', 'a '],
  ['rtrim', ' a ', ' a'],
  ['json', { a: [1] }, '{"a":[1]}'],
  ['escape', '<b>', '&lt;b&gt;'],
  ['replace:cat,dog', 'a cat', 'a dog'],
  ['sha1', 'key', digest('sha1')],
  ['md5', 'key', digest('md5')],
  ['hex:sha256', 'key', digest('sha256')],
])('the filter %s, at either stage, with or without rules', (filter, field, result) => {
  for (const stage of ['before', 'after']) {
    for (const rules of [{}, { field: 'required' }] as KoaValidationRules[]) {
      const Schema = fromKoaValidation(rules, {}, { [stage]: { field: filter } });
      expect(validateClassSync(Schema, { field })).toEqual({ field: result });
    }
  }
});

test('rules see what the filters before them made', () => {
  const Schema = fromKoaValidation({ n: 'integer|min:2|in:1,2' }, {}, { before: { n: 'trim|integer' } });
  expect([validateClassSync(Schema, { n: ' 2' }), failures(Schema, { n: '1' })]).toEqual([{ n: 2 }, ['n:min']]);
});

test.each<[any, string]>([
  ['uuid', 'there is no rule "uuid"'],
  ['requiredIf:a', 'pairs of a field and a value'],
  ['different', 'the name of one other field'],
  ['between:3', 'MaxLength'],
  ['min:few', 'must be a number'],
  [{ in: [() => 1] }, 'must be text or numbers'],
  [5, 'must be an object'],
])('%j is refused, by its key', (age, problem) => {
  expect(() => fromKoaValidation({ age })).toThrow(DefinitionError);
  expect(() => fromKoaValidation({ age })).toThrow(new RegExp(`^fromKoaValidation\\.age: .*${problem}`));
});

test("words the length of a number as that of text, and fills a message's bound", () => {
  const Schema = fromKoaValidation(
    { a: 'minLength:3', b: 'maxLength:2' },
    { 'b.maxLength': ':value is over :max long' },
  );
  const expected = ['a must have at least 3 characters', '123 is over 2 long'];
  expect(messages(Schema, { a: 12, b: 123 })).toEqual(expected);
  expect(messages(Schema, { a: '12', b: '123' })).toEqual(expected);
});

test('a rule for text words its error on a number as it does on text', () => {
  const Schema = fromKoaValidation({ a: 'contains:7' });
  expect(messages(Schema, { a: 12 })).toEqual(messages(Schema, { a: '12' }));
  expect(messages(Schema, { a: 12 })).toEqual([expect.stringMatching(/^a must .*7/)]);
});

test('a condition may be about the same item of a list', () => {
  const Schema = fromKoaValidation({ 'lines.*.note': 'requiredWith:lines.*.gift' });
  expect(failures(Schema, { lines: [{ gift: false }, { gift: true }] })).toEqual(['lines.1.note:requiredWith']);
});

test.each(['before', 'after'])('a value that a filter cannot take fails, %s the rules', (stage) => {
  const Schema = fromKoaValidation({}, {}, { [stage]: { n: 'trim|integer', 'tags.*': 'lowercase|json' } });
  expect(failures(Schema, { n: ' x', tags: ['A', 1] })).toEqual(['n:integer', 'tags.1:lowercase']);
});

test("dtogate's own filters and its quotes still work among koa-validation's", () => {
  const Schema = fromKoaValidation({}, {}, { before: { a: 'trim|split:;', b: 'replace:"|",-' } });
  expect(validateClassSync(Schema, { a: ' x;y ', b: 'x|y' })).toEqual({ a: ['x', 'y'], b: 'x-y' });
});

test('a class runs a rule of your own, and refuses a required one', async () => {
  koaValidation.Rules.prototype.oneOf = async (_field, value, list: unknown[]) => list.includes(value);
  koaValidation.RequiredRules.prototype.always = () => true;
  const Schema = fromKoaValidation({ n: { oneOf: [1, 2] } });
  expect([await asyncFailures(Schema, { n: 2 }), await asyncFailures(Schema, { n: '2' })]).toEqual([[], ['n:oneOf']]);
  expect(() => fromKoaValidation({ n: 'always' })).toThrow('only in the calls of koaValidation()');
});

test.each(['md5', 'json'])('the filter %s does not help a blank value past `required`', (filter) => {
  const Schema = fromKoaValidation({ secret: 'required' }, {}, { before: { secret: filter } });
  expect(failures(Schema, { secret: '' })).toEqual(['secret:required']);
});
