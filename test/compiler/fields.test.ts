import {
  Accepted,
  Any,
  Bail,
  Custom,
  Default,
  Each,
  Email,
  Filled,
  From,
  Integer,
  IsArray,
  IsBoolean,
  IsObject,
  IsString,
  Max,
  MaxLength,
  Min,
  MinLength,
  Nested,
  Nullable,
  Optional,
  Present,
  Regex,
  Required,
  ToLowercase,
  Trim,
  UnknownKeys,
  defineFilter,
  validateClassSync,
} from 'dtogate';
import { classWith, failures } from '../support';

const text = { coerce: true };
const ABSENT = Symbol('absent');

/** The field's value in the result, or the rules that failed. */
function outcome(decorators, field, options?) {
  const Dto = classWith(...decorators);
  const data = field === ABSENT ? {} : { field };
  const failed = failures(Dto, data, options);
  if (failed.length > 0) return failed.map((failure) => `!${failure.split(':')[1]}`).join();
  const result = validateClassSync(Dto, data, options);
  return Object.hasOwn(result, 'field') ? result.field : ABSENT;
}

describe('presence', () => {
  const inputs = [ABSENT, undefined, null, '', '  ', 0, false];
  test.each([
    ['Optional', [Optional()], {}, [ABSENT, ABSENT, '!notNull', '', '  ', 0, false]],
    ['Required', [Required()], {}, ['!required', '!required', '!required', '!required', '!required', 0, false]],
    [
      'Required, Nullable',
      [Required(), Nullable()],
      {},
      ['!required', '!required', null, '!required', '!required', 0, false],
    ],
    ['Present', [Present()], {}, ['!present', '!present', '!notNull', '', '  ', 0, false]],
    ['Filled', [Filled()], {}, [ABSENT, ABSENT, '!filled', '!filled', '!filled', 0, false]],
    ['Default', [Default('d')], {}, ['d', 'd', '!notNull', '', '  ', 0, false]],
    ['Default, replaceNull', [Default('d', { replaceNull: true })], {}, ['d', 'd', 'd', '', '  ', 0, false]],
    ['Default null', [Default(null)], {}, [null, null, '!notNull', '', '  ', 0, false]],
    [
      'Required, partial',
      [Required(), Default('d')],
      { partial: true },
      [ABSENT, ABSENT, '!required', '!required', '!required', 0, false],
    ],
    ['Optional in text', [Trim()], text, [ABSENT, ABSENT, '!notNull', ABSENT, ABSENT, 0, false]],
    ['Nullable in text', [Nullable()], text, [ABSENT, ABSENT, null, null, '  ', 0, false]],
    ['Default in text', [Default('d')], text, ['d', 'd', '!notNull', 'd', '  ', 0, false]],
    ['Present in text', [Present()], text, ['!present', '!present', '!notNull', ABSENT, '  ', 0, false]],
    ['Filled in text', [Filled(), Default('d')], text, ['d', 'd', '!filled', '!filled', '!filled', 0, false]],
    [
      'Required, partial, in text',
      [Required()],
      { ...text, partial: true },
      [ABSENT, ABSENT, '!required', '!required', '!required', 0, false],
    ],
    [
      'Accepted, partial',
      [Accepted()],
      { partial: true },
      [ABSENT, ABSENT, '!notNull', '!accepted', '!accepted', '!accepted', '!accepted'],
    ],
  ])('%s', (_name, decorators, options, expected) => {
    expect(inputs.map((input) => outcome(decorators, input, options))).toEqual(expected);
  });

  test('Required refuses an empty list, and judges after filters', () => {
    const Blanked = defineFilter({ name: 'blanked', filter: () => (_value) => '' });
    expect([outcome([Required(), IsArray()], []), outcome([Required(), Blanked()], 'a')]).toEqual([
      '!required',
      '!required',
    ]);
  });

  test("in JSON '' is a value, and rules run on it", () => {
    expect([outcome([Email()], ''), outcome([Email()], '', text)]).toEqual(['!email', ABSENT]);
  });

  test('a list has no holes', () => {
    expect(failures(classWith(Each(Integer())), { field: [1, undefined, null] })).toEqual([
      'field.1:required',
      'field.2:notNull',
    ]);
    expect(outcome([Each(Nullable(), Integer())], ['1', ''], text)).toEqual([1, null]);
  });

  test('each result gets its own default', () => {
    const Dto = classWith(IsObject(), Default({ tags: [] }));
    validateClassSync(Dto, {}).field.tags.push('changed');
    expect(validateClassSync(Dto, {}).field).toEqual({ tags: [] });
  });
});

describe('order', () => {
  const rules = [MinLength(3), Regex(/^\d+$/), Email()];

  test('every failing rule is reported, in reading order', () => {
    expect(outcome(rules, 'a')).toBe('!minLength,!regex,!email');
    expect(outcome([rules[0], Custom(() => false), rules[2]], 'a')).toBe('!minLength,!custom,!email');
  });

  test('Bail stops a field at its first', () => {
    expect(outcome([...rules, Bail()], 'a')).toBe('!minLength');
    expect(outcome([Bail(), Custom(() => false), ...rules], 'a')).toBe('!custom');
  });

  test('a failed presence or kind check is the only error', () => {
    expect([outcome([...rules, Required()], ''), outcome(rules, 5), outcome([Min(5), Integer()], 1.5)]).toEqual([
      '!required',
      '!string',
      '!integer',
    ]);
  });

  test('filters run in reading order, before any rule', () => {
    const Append = defineFilter({
      name: 'append',
      accepts: ['string'],
      params: ['end'],
      filter: (end: string) => (value) => value + end,
    });
    expect(outcome([Regex(/^abC$/), Append('B'), ToLowercase(), Append('C')], 'A')).toBe('abC');
  });

  test.each([[Email()], [Custom(() => false)]])('bail gives the first error in declaration order', (first) => {
    class Dto {
      @(first as any) a?: string;
      @Required() b!: string;
    }
    expect(failures(Dto, { a: 'x' }, { bail: true })).toEqual([expect.stringMatching(/^a:/)]);
  });
});

describe('kinds', () => {
  test('a field of no known kind takes only strings, numbers and booleans', () => {
    expect([{}, [], new Date(), 1n, NaN, () => 1].map((value) => outcome([Optional()], value))).toEqual(
      Array(6).fill('!scalar'),
    );
    expect([
      outcome([IsArray()], [1, { $ne: 1 }]),
      outcome([IsArray(), Any()], [{}]),
      outcome([Any()], { a: [] }),
    ]).toEqual(['!scalar', [{}], { a: [] }]);
  });

  test('the emitted type gives the kind', () => {
    class Inner {
      @Required() name!: string;
    }
    class Dto {
      @Optional() a?: string;
      @Max(5) b?: number;
      @Optional() c?: boolean;
      @Optional() d?: Date;
      @Optional() e?: string[];
      @Optional() f?: Inner;
      @Optional() g?: bigint;
    }
    expect(failures(Dto, { a: 1, b: '1', c: 'yes', d: 'soon', e: 'a', f: {}, g: 1 })).toEqual([
      'a:string',
      'b:number',
      'c:boolean',
      'd:date',
      'e:array',
      'f.name:required',
      'g:bigint',
    ]);
    expect(
      validateClassSync(
        Dto,
        { b: '1', c: 'yes', d: '2024-01-31', e: 'a', 'f[name]': 'n', g: '12345678901234567890' },
        text,
      ),
    ).toEqual({
      b: 1,
      c: true,
      d: new Date('2024-01-31'),
      e: ['a'],
      f: { name: 'n' },
      g: 12345678901234567890n,
    });
  });

  test.each([[[]], [new Map()], [new Date()], [Buffer.from('a')], ['a'], [null], [undefined]])(
    '%p is no object',
    (data) => {
      expect(failures(classWith(Optional()), data)).toEqual([':object']);
    },
  );
});

describe('partial', () => {
  class Address {
    @Required() city!: string;
    @IsString() country: string = 'NL';
  }
  class User {
    @Nested(() => Address) home?: Address;
    @Each(Nested(() => Address)) others?: Address[];
  }
  const data = { home: {}, others: [{}] };

  test('wants a nested object whole', () => {
    expect(failures(User, data, { partial: true })).toEqual(['home.city:required', 'others.0.city:required']);
  });

  test("reaches into objects with 'deep', but never into items", () => {
    expect(failures(User, data, { partial: 'deep' })).toEqual(['others.0.city:required']);
    expect(Object.keys(validateClassSync(User, { home: {} }, { partial: 'deep' }).home!)).toEqual([]);
  });

  test('applies to the items of a top-level list', () => {
    expect(validateClassSync([Address], [{}], { partial: true })).toEqual([{}]);
  });
});

describe('unknown keys', () => {
  class Inner {
    @Optional() a?: string;
  }
  class Outer {
    @Nested(() => Inner) inner?: Inner;
    @From('is_admin') @IsBoolean() admin?: boolean;
    @MaxLength(3, { groups: ['staff'] }) @Optional() note?: string;
    level = 0;
    save() {
      return 'saved';
    }
  }
  const data = { inner: { x: 1 }, y: 2 };

  test('are dropped at every depth, without being read', () => {
    const trap = Object.defineProperty({ inner: { x: 1 } }, 'y', {
      enumerable: true,
      get: () => {
        throw new Error('read');
      },
    });
    expect(validateClassSync(Outer, trap)).toEqual({ inner: {}, level: 0 });
  });

  test('can be refused or kept', () => {
    expect(failures(Outer, data, { unknownKeys: 'reject' })).toEqual(['inner.x:unknownKey', 'y:unknownKey']);
    expect(validateClassSync(Outer, data, { unknownKeys: 'keep' })).toEqual({ ...data, level: 0 });
  });

  test('never get past a rule, replace a property or hide a method', () => {
    const kept = validateClassSync(
      Outer,
      { admin: 'x', note: 'too long', level: 9, save: 1, toString: 1 },
      { unknownKeys: 'keep' },
    );
    expect({ ...kept }).toStrictEqual({ level: 0 });
    expect(kept.save()).toBe('saved');
  });

  test('a class that rejects closes the classes within it; one that keeps does not open them', () => {
    @UnknownKeys('reject')
    class Strict extends Outer {}
    @UnknownKeys('keep')
    class Loose extends Outer {}
    expect(failures(Strict, data)).toEqual(['inner.x:unknownKey', 'y:unknownKey']);
    expect(failures(Strict, data, { unknownKeys: 'strip' })).toEqual([]);
    expect(validateClassSync(Loose, data)).toEqual({ inner: {}, y: 2, level: 0 });
  });

  test('a field whose rules are all in other groups is one', () => {
    expect(validateClassSync(Outer, { note: 'abc' })).toEqual({ level: 0 });
    expect(failures(Outer, { note: 'abc' }, { unknownKeys: 'reject' })).toEqual(['note:unknownKey']);
    expect(failures(Outer, { note: 'abcd' }, { groups: ['other', 'staff'] })).toEqual(['note:maxLength']);
  });
});

describe('groups and when', () => {
  test('a rule with no groups always runs; one with groups when the call names one', () => {
    const rules = [Required({ groups: ['create'] }), Email()];
    expect([
      outcome(rules, ABSENT),
      outcome(rules, ABSENT, { groups: ['create'] }),
      outcome(rules, 'x', { groups: ['create'] }),
    ]).toEqual([ABSENT, '!required', '!email']);
  });

  test('when sees the value and the finished parent', () => {
    class Dto {
      @Required({ when: (_value, { parent }) => parent.strict === true })
      @MinLength(3, { when: (value, { parent }) => value !== 'ok' && parent.strict === true })
      name?: string;
      @IsBoolean() strict?: boolean;
    }
    const all = [{ strict: 1 }, { strict: 1, name: 'a' }, { strict: 1, name: 'ok' }, { name: 'a' }, {}];
    expect(all.map((data) => failures(Dto, data))).toEqual([['name:required'], ['name:minLength'], [], [], []]);
  });
});

test('no field is filled from Object.prototype, even if that changes after first use', () => {
  class Plain {
    @IsBoolean() isAdmin?: boolean;
    @IsString() valueOf2?: string;
  }
  class WithPrivate extends Plain {
    #count = 0;
    next() {
      return this.#count++;
    }
  }
  IsString()(Plain.prototype as any, 'toString');
  for (const Dto of [Plain, WithPrivate]) {
    expect(Object.keys(validateClassSync(Dto, {}))).toEqual([]);
    Object.defineProperty(Object.prototype, 'isAdmin', { value: true, configurable: true, writable: true });
    try {
      expect(Object.keys(validateClassSync(Dto, {}))).toEqual([]);
      expect(validateClassSync(Dto, { isAdmin: false }).isAdmin).toBe(false);
    } finally {
      delete (Object.prototype as any).isAdmin;
    }
  }
});

test('a key with quotes, backticks and comment marks is only text', () => {
  const key = 'a"\'`${globalThis.injected = 1}*/\n\u2028\\';
  const Dto = classWith(From(key), Required({ message: key }), Default(undefined));
  expect(failures(Dto, {})).toEqual([`${key}:required`]);
  expect(validateClassSync(Dto, { [key]: 'x' }, { unknownKeys: 'reject' })).toEqual({ field: 'x' });
  expect('injected' in globalThis).toBe(false);
});

test('a nested default can be an instance, whatever its wire names', () => {
  class Paging {
    @From('page_size') @Integer() size: number = 10;
    note = 'no field';
  }
  class Query {
    @Nested(() => Paging) paging: Paging = Object.assign(new Paging(), { size: 50 });
    @Each(Nested(() => Paging)) more: Paging[] = [Object.assign(new Paging(), { size: 20 })];
  }
  expect(validateClassSync(Query, {}, { unknownKeys: 'reject' })).toMatchObject({
    paging: { size: 50 },
    more: [{ size: 20 }],
  });
});

test('in text input a filter for any kind is given the list of a repeated key', () => {
  const Last = defineFilter({ name: 'last', filter: () => (value) => [value].flat().at(-1) });
  expect(outcome([Last(), IsString()], ['a', 'b'], text)).toBe('b');
});
