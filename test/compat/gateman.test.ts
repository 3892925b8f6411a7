import { DefinitionError, validateClassSync } from 'dtogate';
import { fromGateman, type GatemanSchema } from 'dtogate/compat';
import { failures, messages } from '../support';
import { testCases } from './cases';

testCases<GatemanSchema[string]>(
  (field) => fromGateman({ field }),
  [
    ['string', ['a', undefined], [1], 'string'],
    ['number', [1.5], ['1'], 'number'],
    ['date', ['2001-09-30', '09/30/2001'], ['2001-09-31', '30/09/2001', 5], 'date'],
    ['email', ['a@example.com'], ['a'], 'email'],
    ['required', [0, { a: 1 }], [undefined, '', null], 'required'],
    ['string | requiredif: town', ['a'], [undefined], 'requiredif'],
    ['requiredif:town', [1], [0, false, ''], 'requiredif'],
    ['requiredif:gone', [undefined], [], ''],
    ['min:10', [10, '11'], [9, '9'], 'min'],
    ['number|max:10', [10], [11], 'max'],
    ['range : -1 : 1.5', [-1, 1.5], [2], 'range'],
    ['minlength:2', ['ab'], ['a', [1, 2]], 'minlength'],
    ['maxlength:2', ['ab'], ['abc'], 'maxlength'],
    ['digit:3', [100, '007'], [10, 1000], 'digit'],
    ['mindigit:2', [10], [9], 'mindigit'],
    ['maxdigit:2', [99], [100], 'maxdigit'],
    ['uppercase', ['A1'], ['Ab'], 'uppercase'],
    ['lowercase', ['a1'], ['Ab'], 'lowercase'],
    ['same:town', ['Oslo'], ['oslo', undefined, '', 0], 'same'],
    ['accepted', [true, 2, 'no', []], [false, 0, '', undefined], 'accepted'],
    [['$required'], [[{}]], [[], undefined], 'required'],
    [['$count:2'], [[1, 2]], [[1], undefined], 'count'],
    [['string|$mincount:1'], [['a']], [[], undefined], 'mincount'],
    [[{ $maxcount: 1, a: 'number' }], [[{ a: 1 }]], [[{}, {}], undefined], 'maxcount'],
    [[{ $required: true }], [[{}]], [undefined], 'required'],
    [['string'], [[]], ['a'], 'array'],
    [{ a: 'string' }, [undefined, {}], ['a', []], 'object'],
  ],
  { town: 'Oslo' },
);

test('a bound is on the value, so other text fails it', () => {
  expect(failures(fromGateman({ price: 'min:1' }), { price: 'free' })).toEqual(['price:numeric', 'price:min']);
});

test('schemas nest, references are to siblings, and unknown keys stay', () => {
  const Schema = fromGateman({
    pin: 'string',
    'a.b': 'number',
    0: { 1: 'number' },
    safe: { pin: 'required', again: 'same:pin' },
    codes: ['digit:2'],
    stops: [{ $mincount: 1, town: 'string', road: 'requiredif:town' }],
  });
  const good = {
    pin: 'x',
    'a.b': 1,
    0: { 1: 1 },
    safe: { pin: 1, again: 1, more: [] },
    stops: [{ other: 1 }],
    extra: {},
  };
  expect(validateClassSync(Schema, good)).toEqual(good);
  expect(failures(Schema, { 'a.b': 'x', codes: [10, 1], stops: [{}, { town: 'a' }] })).toEqual([
    'a.b:number',
    'safe.pin:required',
    'safe.again:same',
    'codes.1:digit',
    'stops.1.road:requiredif',
  ]);
});

test('messages mirror the schema', () => {
  const Schema = fromGateman(
    { name: 'required', home: { zip: 'digit:4' }, tags: ['string|$maxcount:5|$count:2'], stops: [{ town: 'email' }] },
    {
      name: 'Any name',
      home: { zip: { digit: 'Four' } },
      tags: { string: 'Text', $count: 'Two' },
      stops: [{ town: { email: 'Mail' } }],
    },
  );
  expect(messages(Schema, { home: { zip: 1 }, tags: [1], stops: [{ town: 1 }] })).toEqual([
    'Any name',
    'Four',
    'Two',
    'Text',
    'Mail',
  ]);
});

test('a custom rule is a pattern, or a function that returns the problem', () => {
  const custom = {
    hex: /^[\da-f]+$/g,
    above: (value: number, [field, by]: string[], siblings: any) =>
      value >= siblings[field] + Number(by) ? null : 'Too low',
    email: () => true,
  };
  const schema = { id: 'hex', bid: { next: 'above:last:5' }, mail: 'email' };
  const Schema = fromGateman(schema, {}, custom);
  const bad = { id: 'x', bid: { last: 1, next: 5 }, mail: 'a@example.com' };
  expect(failures(Schema, { id: 'ff', bid: { last: 1, next: 6 } })).toEqual([]);
  expect(failures(Schema, bad)).toEqual(['id:hex', 'bid.next:above', 'mail:email']);
  expect(messages(Schema, bad)[1]).toBe('Too low');
  expect(messages(fromGateman(schema, { bid: { next: { above: 'Bid more' } } }, custom), bad)[1]).toBe('Bid more');
  expect(() => fromGateman({ id: 'hex' })).toThrow('there is no rule "hex"');
  expect(() => failures(fromGateman({ a: 'slow' }, {}, { slow: async () => null }), { a: 1 })).toThrow(DefinitionError);
});

test.each<[any, string]>([
  ['$count:2', 'is for a list'],
  [['string', 'number'], 'expected a rule string'],
  [5, 'expected a rule string'],
  ['range:1', 'Between'],
  ['toString', 'there is no rule'],
])('%j is refused, by its key', (age, problem) => {
  expect(() => fromGateman({ user: { age } })).toThrow(new RegExp(`^fromGateman\\.user\\.age: .*${problem}`));
});

test('same takes a dotted path from its siblings', () => {
  const Schema = fromGateman({ again: 'same:user.pin', cards: [{ again: 'same:owner.pin' }] });
  const data = { again: 'a', user: { pin: 'a', more: [] }, cards: [{ again: 'b', owner: { pin: 'b' } }] };
  expect(validateClassSync(Schema, data)).toEqual(data);
  expect(failures(Schema, { again: 'a', cards: [{ again: 'a', owner: { pin: 'b' } }] })).toEqual([
    'again:same',
    'cards.0.again:same',
  ]);
});

test("a list's messages are named without $, and a custom rule's has %name% filled in", () => {
  const Schema = fromGateman(
    { a: ['$mincount:1'], b: ['$required'], home: { $zip: 'odd' }, seats: ['odd'] },
    { a: { mincount: 'Some' }, b: { required: 'Any' } },
    { odd: (value: number) => (value % 2 === 1 ? null : '%name% is even; fix %name%') },
  );
  expect(messages(Schema, { home: { $zip: 2 }, seats: [1, 2] })).toEqual([
    'Some',
    'Any',
    '$zip is even; fix $zip',
    'seats is even; fix seats',
  ]);
});
