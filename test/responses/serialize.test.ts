import * as d from 'dtogate';
import { serialize, SerializationError } from 'dtogate';
import { classOf, classWith } from '../support';

class Address {
  @d.Required() @d.IsString() @d.From('zip_code') zip!: string;
  @d.WriteOnly() @d.IsString() doorCode?: string;
}

class User {
  @d.ReadOnly() @d.Required() @d.Integer() id!: number;
  @d.Required() @d.Trim() @d.Email() email!: string;
  @d.WriteOnly() @d.Required() @d.MinLength(8) password!: string;
  @d.IsString() nickname?: string;
  @d.Nested(() => Address) address?: Address;
  @d.Each(d.Nested(() => User)) friends?: User[];
  @d.IsBoolean({ groups: ['staff'] }) verified?: boolean;
}

const ada = { id: 1, email: 'ada@example.com' };
const NOON = new Date('2024-03-10T12:05:09.070Z');

/** What one field becomes. */
const sent = (decorators: any[], field: unknown, options?: d.SerializeOptions) =>
  serialize(classWith(...decorators), { field }, options).field;

function errorOf(run: () => unknown): SerializationError {
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(SerializationError);
    return error as SerializationError;
  }
  throw new Error('nothing was thrown');
}

describe.each([true, false])('with codeGeneration: %s', (codeGeneration) => {
  beforeAll(() => d.configure({ codeGeneration }));
  afterAll(() => d.configure({ codeGeneration: undefined }));

  test('only declared fields are sent, at every depth, in order and under their wire names', () => {
    const address = { zip: '89073', doorCode: '1234', internal: true };
    const row = { hash: 'x', password: 'secret', friends: [{ ...ada, password: 'secret', address }], address, ...ada };
    expect(JSON.stringify(serialize(User, row))).toBe(
      JSON.stringify({ ...ada, address: { zip_code: '89073' }, friends: [{ ...ada, address: { zip_code: '89073' } }] }),
    );
    expect(serialize([User], [ada, ada])).toStrictEqual([ada, ada]);
  });

  test('the result is plain, shares nothing with the value, and leaves it as it was', () => {
    const Dto = classOf({ tags: [d.Each(d.IsString())], meta: [d.Any()] });
    const value = Object.freeze({ tags: Object.freeze(['a']), meta: Object.freeze({ list: Object.freeze([1]) }) });
    const json: any = serialize(Dto, value);
    expect(json).toStrictEqual({ tags: ['a'], meta: { list: [1] } });
    for (const part of [json, json.tags, json.meta, json.meta.list]) expect(Object.isFrozen(part)).toBe(false);
  });

  test("getters are read once, from the value's own class, and its toJSON is not asked", () => {
    let reads = 0;
    class Entity {
      #email = ada.email;
      get id() {
        return ++reads;
      }
      get email() {
        return this.#email;
      }
      get password(): string {
        throw new Error('a WriteOnly field was read');
      }
      toJSON() {
        return { leaked: true };
      }
    }
    expect(serialize(User, new Entity())).toStrictEqual(ada);
    expect(reads).toBe(1);
  });

  test('a class that is only sent may declare a getter', () => {
    class Name {
      @d.IsString() first?: string;
      @d.Required() @d.IsString() get shouted(): string {
        return String(this.first).toUpperCase();
      }
    }
    expect(serialize(Name, Object.assign(new Name(), { first: 'Ada' }))).toEqual({ first: 'Ada', shouted: 'ADA' });
  });

  test('names and keys stay text, and those of Object.prototype are not inherited', () => {
    const odd = '"]; throw 1; //\n`${x}\u2028';
    const Dto = classOf({ [odd]: [d.IsString(), d.From(`${odd}!`)], constructor: [d.IsString()], valueOf: [d.Any()] });
    expect(serialize(Dto, { [odd]: 'a' })).toStrictEqual({ [`${odd}!`]: 'a' });
    expect(Object.entries(serialize(Dto, { constructor: 'b' }))).toEqual([['constructor', 'b']]);
  });

  test('an error names the way to the value and the cause, and never the value', () => {
    const error = errorOf(() => serialize([User], [ada, { ...ada, friends: [{ ...ada, address: { zip: 89073 } }] }]));
    expect(error.message).toBe('[User].1.friends.0.address.zip: it must be a string, but is a number');
    expect(error.path).toEqual([1, 'friends', 0, 'address', 'zip']);
    expect(JSON.parse(JSON.stringify(error))).toEqual({ title: 'Internal Server Error', status: 500, errors: [] });
    expect(error).not.toBeInstanceOf(d.ValidationError);
  });

  test('a getter that throws is the cause', () => {
    const cause = new Error('not loaded');
    const error = errorOf(() =>
      serialize(User, {
        ...ada,
        get friends() {
          throw cause;
        },
      }),
    );
    expect(error).toMatchObject({ message: 'User.friends: reading it threw: not loaded', cause });
  });
});

test('no rule, filter or default runs', () => {
  const never = () => {
    throw new Error('it ran');
  };
  const Dto = classOf({
    email: [d.Required(), d.Trim(), d.Email(), d.Custom(never), d.Transform(never), d.Hash()],
    role: [d.Default(never), d.In(['member'])],
    reason: [d.IsString(), d.RequiredIf(never)],
    empty: [d.Required(), d.IsString()],
  });
  expect(serialize(Dto, { email: ' no address ', empty: '' })).toStrictEqual({ email: ' no address ', empty: '' });
});

describe('absent and null', () => {
  test('null is sent where the field is Nullable, and else an optional field is left out', () => {
    expect(sent([d.Required(), d.Nullable(), d.IsString()], null)).toBeNull();
    expect(serialize(User, { ...ada, nickname: null, address: undefined })).toStrictEqual(ada);
  });

  test.each([
    [{ id: 1 }, 'User.email: it is required, but missing'],
    [{ email: ada.email }, 'User.id: it is required, but missing'],
    [{ id: 1, email: null }, 'User.email: it must be a string, but is null'],
    [{ ...ada, address: { zip_code: '1' } }, 'User.address.zip: it is required, but missing'],
    [{ ...ada, friends: [null] }, 'User.friends.0: it must be an object, but is null'],
    [{ ...ada, friends: new Array(1) }, 'User.friends.0: it is required, but missing'],
    [undefined, 'User: it is required, but missing'],
    [[ada], 'User: it must be an object, but is a list'],
    [Promise.resolve(ada), 'User: it must be an object, but is a promise; await it'],
    [{ ...ada, address: { then() {} } }, 'User.address: it must be an object, but is a promise; await it'],
  ])('%j throws', (value, message) => {
    expect(errorOf(() => serialize(User, value)).message).toBe(message);
  });

  test('a derived class sends what it declares', () => {
    expect(serialize(d.PartialType(User), { password: 'secret' })).toStrictEqual({});
    expect(serialize(d.PickType(User, ['id', 'password']), { ...ada, password: 'secret' })).toStrictEqual({ id: 1 });
    expect(serialize(d.OmitType(User, ['id']), ada)).toStrictEqual({ email: ada.email });
    const Open = classOf({ password: [d.IsString()], page: [d.Integer()] });
    for (const Both of [d.IntersectionType(User, Open), d.IntersectionType(Open, User)])
      expect(serialize(Both, { ...ada, password: 'secret', page: 2 })).toEqual({ ...ada, page: 2 });
  });
});

describe('what stays behind', () => {
  test('a repeat of a WriteOnly field', () => {
    const Dto = classOf({
      password: [d.WriteOnly(), d.IsString(), d.Confirmed()],
      passwordConfirmation: [d.IsString()],
      again: [d.IsString(), d.Same('password')],
      pin: [d.WriteOnly(), d.IsString({ groups: ['a'] })],
      pinAgain: [d.IsString(), d.Same('pin')],
      token: [d.WriteOnly(), d.IsString(), d.Same('copy')],
      copy: [d.IsString()],
      other: [d.IsString(), d.Different('password')],
    });
    const value = { password: 'a', passwordConfirmation: 'a', again: 'a', pinAgain: 'b', copy: 'c', other: 'd' };
    expect(serialize(Dto, value)).toStrictEqual({ other: 'd' });
  });

  test('a repeat of a WriteOnly field, by a rule of another group or through another repeat', () => {
    const create = { groups: ['create'] };
    const Dto = classOf({
      third: [d.IsString(), d.Same('again')],
      password: [d.WriteOnly(), d.IsString(), d.Confirmed(create)],
      passwordConfirmation: [d.IsString()],
      again: [d.IsString(), d.Same('password', create)],
      email: [d.Email(), d.Confirmed()],
    });
    const value = { third: 'a', password: 'a', passwordConfirmation: 'a', again: 'a', email: ada.email };
    expect(serialize(Dto, value)).toStrictEqual({ email: ada.email });
    expect(serialize(Dto, value, create)).toStrictEqual({ email: ada.email });
  });

  test('a value whose structure is only for other groups, and which would otherwise be free-form', () => {
    const staff = { groups: ['staff'] };
    const row = { zip: '1', doorCode: '1234', internal: true };
    const address = { zip_code: '1' };
    const nested = d.Nested(() => Address, staff);
    for (const [decorators, value, forStaff, forOthers] of [
      [[d.IsObject(), nested], row, address, undefined],
      [[d.Required(), d.Any(), nested], row, address, undefined],
      [
        [d.IsObject(), d.Union('t', { a: () => Address }, staff)],
        { t: 'a', ...row },
        { t: 'a', ...address },
        undefined,
      ],
      [
        [
          d.IsObject(),
          d.Dictionary(
            d.Nested(() => Address),
            staff,
          ),
        ],
        { a: row },
        { a: address },
        undefined,
      ],
      [
        [
          d.Any(),
          d.IsArray(),
          d.Each(
            d.Nested(() => Address),
            staff,
          ),
        ],
        [row],
        [address],
        undefined,
      ],
      [[d.Each(d.IsObject(), nested)], [row], [address], []],
      [[d.Dictionary(d.IsObject(), nested)], { a: row }, { a: address }, {}],
      [[d.Tuple(d.IsString(), [d.IsObject(), nested])], ['a', row], ['a', address], ['a']],
    ] as [unknown[], unknown, unknown, unknown][]) {
      expect(sent(decorators, value)).toStrictEqual(forOthers);
      expect(sent(decorators, value, staff)).toStrictEqual(forStaff);
    }
    const choice = d.AnyOf(d.IsString(), [d.IsObject(), nested]);
    expect(errorOf(() => sent([choice], row)).message).toBe('Dto.field: it must be a string, but is an object');
    const Both = d.IntersectionType(classWith(d.IsObject(), nested), classWith(d.IsObject()));
    expect(serialize(Both, { field: row })).toStrictEqual({});
    // Without an open rule beside it, nothing undeclared could be sent.
    expect(sent([d.IsArray(), d.Each(d.Email(), staff)], ['a'])).toStrictEqual(['a']);
  });

  test('the keys that `array:a,b` does not list', () => {
    const Dto = d.defineSchema({ open: 'array:a,b', typed: 'array:a', 'typed.*': 'integer' });
    expect(serialize(Dto, { open: { a: [1], hash: 'x' }, typed: { a: 1, cost: 2 } })).toStrictEqual({
      open: { a: [1] },
      typed: { a: 1 },
    });
  });

  test('a field that is always excluded, and unknown keys that the input keeps', () => {
    const Dto = classOf({ captcha: [d.Exclude()], role: [d.Prohibited(), d.IsString()] });
    d.UnknownKeys('keep')(Dto);
    expect(serialize(Dto, { captcha: 'x', role: 'member', more: 1 })).toStrictEqual({ role: 'member' });
  });

  test('fields and items of other groups, whatever configure says', () => {
    d.configure({ groups: ['staff'] });
    try {
      expect(serialize(User, { ...ada, verified: true })).toStrictEqual(ada);
    } finally {
      d.configure({ groups: undefined });
    }
    const staff = { groups: ['staff'] };
    expect(serialize(User, { ...ada, verified: true }, staff)).toStrictEqual({ ...ada, verified: true });
    for (const [structure, value, forOthers] of [
      [d.Each(d.Integer(staff)), [1], []],
      [d.Dictionary(d.Integer(staff)), { a: 1 }, {}],
      [d.Tuple(d.IsString(), d.Integer(staff)), ['a', 1], ['a']],
      [d.Tuple(d.IsString(), [d.Integer(staff), d.Default(0)]), ['a', 1], ['a']],
    ]) {
      expect(sent([d.Required(), structure], value)).toEqual(forOthers);
      expect(sent([d.Required(), structure], value, staff)).toEqual(value);
    }
  });

  test('the WriteOnly fields of an instance within a free-form value', () => {
    const address = Object.assign(new Address(), { zip: '1', doorCode: '1234' });
    expect(sent([d.Any()], { places: [address] })).toStrictEqual({ places: [{ zip_code: '1' }] });
    expect(errorOf(() => sent([d.Dictionary(d.IsString())], address)).message).toContain('an instance of Address');
  });
});

describe('kinds', () => {
  test.each<[any[], unknown, unknown]>([
    [[d.IsDate()], NOON, '2024-03-10T12:05:09.070Z'],
    [[d.IsDate()], '2024-03-10 12:05:09', '2024-03-10T12:05:09.000Z'],
    [[d.DateString()], NOON, '2024-03-10T12:05:09.070Z'],
    [[d.DateString()], '2024-03-10', '2024-03-10'],
    [[d.IsString(), d.DateFormat('DD/MM/YYYY')], NOON, '10/03/2024'],
    [[d.IsDate(), d.DateFormat('MM/DD/YYYY')], '03/10/2024', '03/10/2024'],
    [[d.IsDate(), d.DateFormat('MM/DD/YYYY')], '2024-03-10', '03/10/2024'],
    [[d.ToBigInt()], 2n ** 64n, '18446744073709551616'],
    [[d.ToBigInt()], '9007199254740993', '9007199254740993'],
    [[d.ToBigInt()], 5, '5'],
    [[d.IsBoolean()], 1, true],
    [[d.IsBoolean()], 0, false],
    [[d.Label('no kind')], NOON, NOON.toISOString()],
    [[d.Each(d.IsString())], new Set(['a']), ['a']],
    [[d.Dictionary(d.IsDate())], new Map([[1, NOON]]), { 1: NOON.toISOString() }],
    [[d.Dictionary(d.Integer())], { a: 1, b: null, c: undefined }, { a: 1 }],
    [[d.Tuple(d.IsDate(), [d.Optional(), d.Integer()])], [NOON, undefined], [NOON.toISOString()]],
    [[d.IsObject()], { at: NOON, n: [1n, undefined], gone: undefined }, { at: NOON.toISOString(), n: ['1', null] }],
    [[d.Any()], new URL('https://example.com/'), 'https://example.com/'],
    [[d.Any(), d.IsArray()], [{ a: [] }], [{ a: [] }]],
    [[d.IsObject(), d.ToJson({ stage: 'after' })], '{"a":1}', '{"a":1}'],
  ])('%#', (decorators, value, expected) => {
    expect(sent(decorators, value)).toStrictEqual(expected);
  });

  test.each<[any[], unknown, string]>([
    [[d.Integer()], '5', 'must be a number, but is a string'],
    [[d.Integer()], 5n, 'must be a number, but is a bigint'],
    [[d.IsNumber()], NaN, 'must be a number, but is NaN'],
    [[d.IsString()], new String('a'), 'must be a string, but is an instance of String'],
    [[d.IsString()], NOON, 'must be a string, but is a date'],
    [[d.IsBoolean()], 'yes', 'must be a boolean, but is a string'],
    [[d.IsDate()], '03/10/2024', 'must be a date, but is a string'],
    [[d.IsDate()], new Date(NaN), 'must be a date, but is an invalid date'],
    [[d.IsDate(), d.DateFormat('YYYY')], new Date('+010000-01-01'), 'its DateFormat cannot show this date'],
    [[d.ToBigInt()], 2 ** 53, 'must be a bigint, but is a number'],
    [[d.Label('no kind')], { secret: 1 }, 'but is an object'],
    [[d.IsArray()], [{ secret: 1 }], 'but is an object'],
    [[d.Integer(), d.Transform(Object, { stage: 'after' })], { secret: 1 }, 'but is an object'],
    [[d.Each(d.IsString())], 'ab', 'must be a list, but is a string'],
    [[d.Tuple(d.Integer(), d.Integer())], [1], 'field.1: it is required, but missing'],
    [[d.Tuple(d.Integer())], [1, 2], 'it has 2 items, but its Tuple has only 1'],
    [[d.Dictionary(d.Integer())], { 'a\nb': 'x' }, 'field."a\\nb": it must be a number'],
    [[d.Nested(() => Address)], new Map(), 'must be an object, but is an instance of Map'],
    [[d.Any()], { a: [() => 1] }, 'field.a.0: it must be JSON data, but is a function'],
    [[d.Any()], { a: Infinity }, 'field.a: it must be JSON data, but is Infinity'],
    [[d.Any()], [Promise.resolve()], 'but is a promise'],
    [[d.IsObject()], { toJSON: () => 'text' }, 'must be an object in JSON too'],
  ])('a wrong one throws (%#)', (decorators, value, problem) => {
    expect(errorOf(() => sent(decorators, value)).message).toContain(problem);
  });

  test('a key "__proto__" is an entry like any other', () => {
    const text = '{"__proto__":{"a":1}}';
    for (const decorator of [d.Any(), d.Dictionary(d.IsObject())])
      expect(JSON.stringify(sent([decorator], JSON.parse(text)))).toBe(text);
  });

  test.each([
    ['DD/MM/YYYY HH:mm:ss.SSS', '10/03/2024 12:05:09.070'],
    ['dddd, MMMM Do YYYY [at] h:mm a', 'Sunday, March 10th 2024 at 12:05 pm'],
    ['YYYYMMDDTHHmmZZ', '20240310T1205+0000'],
    ['[|D]D|M]YY', '|D10|3]24'],
    [['X', 'YYYY'], '1710072309'],
    ['x', '1710072309070'],
    ['Y-m-d\\TH:i:s.up', '2024-03-10T12:05:09.070000Z'],
    ['D, jS M y g:i A P', 'Sun, 10th Mar 24 12:05 PM +00:00'],
  ])('DateFormat(%j) writes what it reads', (format, text) => {
    const Dto = classWith(d.IsDate(), d.DateFormat(format));
    expect(serialize(Dto, { field: NOON })).toEqual({ field: text });
    expect(serialize(Dto, d.validateClassSync(Dto, { field: text }))).toEqual({ field: text });
  });

  test('every day of a month has its ordinal', () => {
    const days = [1, 2, 3, 4, 11, 12, 13, 20, 21, 22, 23, 30, 31].map((day) => new Date(Date.UTC(2024, 0, day)));
    expect(sent([d.Each(d.IsDate(), d.DateFormat('Do'))], days)).toEqual(
      '1st 2nd 3rd 4th 11th 12th 13th 20th 21st 22nd 23rd 30th 31st'.split(' '),
    );
  });
});

describe('Union and AnyOf', () => {
  class Card {
    @d.In(['card']) kind?: string;
    @d.IsString() last4?: string;
    @d.WriteOnly() @d.IsString() iban?: string;
  }
  class Transfer {
    @d.In(['transfer']) kind?: string;
    @d.IsString() iban?: string;
  }
  const union = d.Union('type', { card: () => Card, 2: () => Transfer });
  const either = d.AnyOf([d.Nested(() => Transfer)], [d.Nested(() => Card)]);

  test('the tag picks the class, and is sent', () => {
    expect(sent([union], { type: 'card', last4: '1', iban: 'x' })).toStrictEqual({ type: 'card', last4: '1' });
    expect(sent([union], { type: 2, last4: '1', iban: 'x' })).toStrictEqual({ type: 2, iban: 'x' });
    expect(errorOf(() => sent([union], {})).message).toBe('Dto.field.type: it is required, but missing');
    expect(errorOf(() => sent([union], { type: ['card'] })).message).toBe('Dto.field.type: it must be one of: 2, card');
  });

  test('an instance is sent as its own class, also in a list', () => {
    const card = Object.assign(new Card(), { last4: '1', iban: 'x' });
    expect(sent([either], card)).toStrictEqual({ last4: '1' });
    const lists = d.AnyOf([d.Each(d.Nested(() => Transfer))], [d.Each(d.Nested(() => Card))]);
    expect(sent([lists], [card])).toStrictEqual([{ last4: '1' }]);
  });

  test('an instance that does not fit its own class goes to no branch that would send its WriteOnly field', () => {
    const card = Object.assign(new Card(), { last4: 1, iban: 'x' });
    const lists = d.AnyOf([d.Each(d.Nested(() => Card))], [d.Each(d.Nested(() => Transfer))]);
    expect(errorOf(() => sent([either], card)).message).toBe('Dto.field: it fits no branch of its AnyOf');
    expect(errorOf(() => sent([lists], [card])).message).toBe('Dto.field: it fits no branch of its AnyOf');
  });

  test('a row is told by its listed values, and else goes to the first branch that it fits', () => {
    expect(sent([either], { kind: 'card', last4: '1', iban: 'x' })).toStrictEqual({ kind: 'card', last4: '1' });
    expect(sent([either], { last4: '1', iban: 'x' })).toStrictEqual({ iban: 'x' });
    expect(sent([either], { last4: '1', iban: 5 })).toStrictEqual({ last4: '1' });
    expect(errorOf(() => sent([either], { last4: 1, iban: 5 })).message).toContain('it fits no branch of its AnyOf');
  });

  test('a value keeps its own kind where a branch has that', () => {
    const scalars = d.AnyOf([d.IsDate()], [d.IsBoolean()], [d.IsString()], [d.Integer()]);
    expect(['2024-03-10', 1, true].map((value) => sent([scalars], value))).toEqual(['2024-03-10', 1, true]);
    expect(sent([d.AnyOf([d.Each(d.IsBoolean())], [d.Each(d.Integer())])], [1, 0])).toEqual([1, 0]);
    expect(errorOf(() => sent([scalars], [])).message).toContain('a date or a boolean or a string or a number');
  });

  test('a recursive choice reads each object a bounded number of times', () => {
    const children = () => [d.AnyOf([d.Each(d.Nested(() => A))], [d.Each(d.Nested(() => B))])];
    const A: any = classOf({ children: children(), a: [d.Required(), d.Integer()] });
    const B: any = classOf({ children: children() });
    let reads = 0;
    const tree = (levels: number): object => {
      const inner = levels === 0 ? [] : [tree(levels - 1)];
      return Object.defineProperty({}, 'children', { get: () => (reads++, inner) });
    };
    expect(JSON.stringify(serialize(B, tree(18))).match(/children/g)).toHaveLength(19);
    expect(reads).toBeLessThan(19 * 5);
  });
});

describe('cycles', () => {
  test('one that the classes follow throws, and names both ends', () => {
    const grace: any = { ...ada, friends: [ada] };
    grace.friends.push({ ...ada, friends: [grace] });
    expect(errorOf(() => serialize(User, { ...ada, friends: [grace] })).message).toBe(
      'User.friends.0.friends.1.friends.0: it is a cycle, back to User.friends.0',
    );
    const loop: any = { list: [] };
    loop.list.push(loop);
    expect(errorOf(() => sent([d.Any()], loop)).message).toBe('Dto.field.list.0: it is a cycle, back to Dto.field');
  });

  test('one that they do not follow, and an object that is there twice, are fine', () => {
    const address: any = { zip: '1' };
    address.owner = { ...ada, address, friends: [{ ...ada, address }] };
    expect(serialize(User, address.owner).friends).toEqual([{ ...ada, address: { zip_code: '1' } }]);
  });

  test('getters without end do not overflow the stack', () => {
    const next = () => [d.AnyOf([d.Nested(() => Node)], [d.Dictionary(d.Nested(() => Node))])];
    const Node: any = classOf({ next: next() });
    const endless = (): object => Object.defineProperty({}, 'next', { get: endless, enumerable: true });
    expect(errorOf(() => serialize(Node, endless())).message).toMatch(/^.{1,200}: it is more than 400 levels deep$/);
    const again = (): object => ({ toJSON: again });
    expect(errorOf(() => sent([d.Any()], again())).message).toContain('levels deep');
  });
});

test('a schema of rule strings is sent as a class is', () => {
  const Schema = d.defineSchema({ 'lines.*.at': 'required|date', 'lines.*.cost': [d.WriteOnly(), 'integer'] });
  expect(serialize(Schema, { lines: [{ at: NOON, cost: 1, more: 2 }] })).toEqual({
    lines: [{ at: NOON.toISOString() }],
  });
});

test('a later declaration takes effect', () => {
  const Dto = classWith(d.IsString());
  expect(serialize(Dto, { field: 'a' })).toEqual({ field: 'a' });
  d.WriteOnly()(Dto.prototype, 'field');
  expect(serialize(Dto, { field: 'a' })).toEqual({});
});

test.each<[() => unknown, string]>([
  [() => serialize(class Bare {}, {}), 'Bare has no rules'],
  [() => serialize(undefined as any, {}), 'expected a DTO class'],
  [() => serialize([User, User] as any, []), 'exactly one class'],
  [() => serialize(User, ada, { group: ['a'] } as any), 'did you mean "groups"'],
  [() => serialize(classWith(d.Mime(['image/png'])), {}), 'Dto.field: a file cannot be sent as JSON; add WriteOnly'],
  [() => serialize(classOf({ a: [d.IsString()], b: [d.IsString(), d.From('a')] }), {}), 'would both be sent as "a"'],
  [() => sent([d.Union('field', { a: () => classWith(d.WriteOnly()) })], undefined), 'cannot be WriteOnly'],
])('a mistake is a DefinitionError (%#)', (run, problem) => {
  expect(run).toThrow(d.DefinitionError);
  expect(run).toThrow(problem);
});
