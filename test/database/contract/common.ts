import {
  Each,
  Exists,
  Integer,
  IsString,
  Nested,
  Unique,
  ValidationError,
  validateClass,
  type RuleContext,
} from 'dtogate';
import { asyncFailures, classWith } from '../../support';
import { passing, upTo, type Backend } from './backend';

const JOINED = new Date('2030-01-31T12:30:45.678Z');

class Line {
  @Exists('products', 'id') product!: number;
}

class Order {
  @Each(Nested(Line)) lines!: Line[];
}

class Change {
  @Exists('products', 'id') id!: number;
  @Exists('products', 'shop') shop!: number;
  @Unique('products', {
    ignore: ({ parent }) => parent.id,
    idColumn: 'id',
    where: { shop: ({ parent }: RuleContext) => parent.shop },
  })
  code!: string;
}

/** What holds on every database. `queries` is what 1,000 values cost once their table is known. */
export function commonContract(backend: () => Backend, queries: { exists: number; unique: number }): void {
  const pass = (rule: unknown, values: unknown[]) => passing(backend().database, rule, values);

  beforeAll(async () => {
    const { create } = backend();
    await create('users', { id: 'integer', email: 'text', team: 'integer', active: 'boolean', joined: 'moment' }, [
      [0, 'zero@example.com', 1, true, null],
      [5, 'five@example.com', 1, true, JOINED],
      [6, 'six@example.com', 2, false, null],
      [null, 'no-id@example.com', null, false, null],
      [7, 'a\uFFFD', 3, false, null],
      [8, 'żółć 😀', 3, false, null],
    ]);
    await create('handles', { name: 'caseless' }, [['Ann']]);
    await create('no_handles', { name: 'caseless' }, []);
    await create('ledger', { id: 'bigint' }, [[9007199254740993n], [2n ** 63n - 1n], [-(2n ** 63n)], [1n]]);
    const products = upTo(1100).map((id) => [id, `code-${id}`, id % 50]);
    await create('products', { id: 'integer', code: 'text', shop: 'integer' }, products);
  });

  test('Exists passes what is there, and Unique what is not', async () => {
    const emails = ['five@example.com', 'new@example.com', 'żółć 😀', 'żółć 😁', ''];
    expect(await pass(Exists('users', 'email'), emails)).toEqual([emails[0], emails[2]]);
    expect(await pass(Unique('users', 'email'), emails)).toEqual([emails[1], emails[3], '']);
    expect(await pass(Exists('users', 'id'), [5, 4, 0, 5, 5.5, -5])).toEqual([5, 0, 5]);
  });

  test('booleans and dates are looked up', async () => {
    expect(await pass(Exists('users', 'active', { where: { team: 1 } }), [true, false])).toEqual([true]);
    const { database } = backend();
    class Visit {
      @Exists('users') joined!: Date;
    }
    expect(await asyncFailures(Visit, { joined: JOINED.toISOString() }, { database })).toEqual([]);
    expect(await asyncFailures(Visit, { joined: new Date(+JOINED + 1) }, { database })).toEqual(['joined:exists']);
  });

  test('big integers are exact, and do not wrap around', async () => {
    class Entry {
      @Exists('ledger') id!: bigint;
    }
    const ids = [9007199254740993n, 9007199254740992n, 2n ** 63n - 1n, 2n ** 63n, -(2n ** 63n) - 1n, 2n ** 64n + 1n];
    const entries = ids.map((id) => ({ id }));
    const errors = await asyncFailures([Entry], entries, { database: backend().database });
    expect(errors).toEqual(['1.id:exists', '3.id:exists', '4.id:exists', '5.id:exists']);
  });

  test('a value that the column cannot hold is not found', async () => {
    const ids = [
      'abc',
      '',
      ' ',
      '5abc',
      '0x5',
      '5,6',
      '5\0',
      '\u00a05',
      2 ** 40,
      1e300,
      '9'.repeat(30),
      '9'.repeat(200_000),
    ];
    expect(await pass(Exists('users', 'id'), [...ids, 6])).toEqual([6]);
    expect(await pass(Unique('users', 'id'), [...ids, 6])).toHaveLength(ids.length);
    expect(await pass(Exists('users', 'email'), [0, true, 'five@example.com\0', 'a\uD800', 'a\uDC00'])).toEqual([]);
    expect(await pass(Exists('users', 'joined'), ['abc', '', 0, '2030-02-30', '0000-00-00', 'now'])).toEqual([]);
    expect(await pass(Exists('users', 'active'), ['abc', 2])).toEqual([]);
  });

  test('text stays text', async () => {
    const texts = ["' OR 1=1 --", '\\', "\\'", '"', '{a,b}', 'NULL', '?', '$1', '$email', '%', '"],["x', '\n'];
    await backend().create('notes', { body: 'text' }, [...texts.map((text) => [text]), ['other']]);
    expect(await pass(Exists('notes', 'body'), texts)).toEqual(texts);
    expect(await pass(Exists('users', 'email'), texts)).toEqual([]);
    expect(await pass(Unique('users', 'email'), texts)).toEqual(texts);
  });

  test("the column's collation decides, against rows and within a payload", async () => {
    expect(await pass(Exists('handles', 'name'), ['aNN', 'Anne'])).toEqual(['aNN']);
    expect(await pass(Unique('handles', 'name'), ['ANN', 'Bob', 'bob', 'Cy', 'BOB'])).toEqual(['Bob', 'Cy']);
    expect(await pass(Unique('no_handles', 'name'), ['Bob', 'bob'])).toEqual(['Bob']);
    expect(await pass(Unique('users', 'email'), ['Bob', 'bob'])).toEqual(['Bob', 'bob']);
    const emails = ['five@example.com', 'FIVE@example.com'];
    expect(await pass(Exists('users', 'email'), emails)).toEqual([emails[0]]);
  });

  test('long values that differ only at the end are no repeats', async () => {
    const values = ['a', 'b', 'A'].map((end) => 'x'.repeat(3000) + end);
    expect((await pass(Unique('handles', 'name'), values)).map((value) => String(value).at(-1))).toEqual(['a', 'b']);
  });

  test('where narrows, and null means IS NULL', async () => {
    expect(await pass(Exists('users', 'id', { where: { team: 1, joined: null } }), [0, 5, 6])).toEqual([0]);
    expect(await pass(Unique('users', 'id', { where: () => ({ active: false }) }), [5, 6])).toEqual([5]);
    expect(await pass(Exists('users', 'id', { where: { team: '1abc' } }), [0, 5])).toEqual([]);
  });

  test('ignore leaves out one row, and none if its column cannot hold it', async () => {
    const emails = ['zero@example.com', 'five@example.com', 'no-id@example.com'];
    const free = (ignore: unknown) => pass(Unique('users', 'email', { ignore: () => ignore, idColumn: 'id' }), emails);
    expect(await free(5)).toEqual([emails[1]]);
    expect(await free(0)).toEqual([emails[0]]);
    for (const ignore of ['abc', '5abc', '', 2n ** 64n + 5n, '5\0', '\uD800', null, undefined, { $ne: null }, [5]]) {
      expect(await free(ignore)).toEqual([]);
    }
  });

  test('each line has its own conditions, and repeats count only under equal ones', async () => {
    const changes = [
      { id: 1, shop: 1, code: 'code-1' },
      { id: 2, shop: 2, code: 'code-52' },
      { id: 3, shop: 3, code: 'code-52' },
      { id: 4, shop: 4, code: 'new' },
      { id: 5, shop: 5, code: 'new' },
      { id: 54, shop: 4, code: 'new' },
      { id: 56, shop: 6, code: 'code-6' },
      { id: 6, shop: 6, code: 'code-6' },
    ];
    const errors = await asyncFailures([Change], changes, { database: backend().database });
    expect(errors).toEqual(['1.code:unique', '5.code:unique', '6.code:unique']);
  });

  test(`1,000 lines cost ${queries.exists} with Exists and ${queries.unique} with Unique, even with their own conditions`, async () => {
    const { database, sent } = backend();
    const cost = async (target: unknown, data: unknown, errors: string[]): Promise<number> => {
      await pass(Exists('products', 'id'), [1]);
      sent.length = 0;
      expect(await asyncFailures(target, data, { database })).toEqual(errors);
      return sent.length;
    };
    const lines = upTo(1000).map((id) => ({ product: id === 700 ? 2 ** 40 : id }));
    expect(await cost(Order, { lines }, ['lines.699.product:exists'])).toBe(queries.exists);

    class Rename {
      @Integer() id!: number;
      @Unique('products', {
        ignore: ({ parent }) => parent.id,
        idColumn: 'id',
        where: ({ parent }) => ({ shop: Number(parent.id) % 50 }),
      })
      code!: string;
    }
    const renames = upTo(1000).map((id) => ({ id, code: `code-${id === 3 ? 1053 : id}` }));
    expect(await cost([Rename], renames, ['2.code:unique'])).toBe(queries.unique);
  });

  test('an outage rejects, and is no field error', async () => {
    const { database, cut } = await backend().fragile();
    const dto = classWith(IsString(), Unique('users', 'email'));
    await validateClass(dto, { field: 'new@example.com' }, { database });
    await cut();
    for (const target of [dto, classWith(IsString(), Exists('handles', 'name'))]) {
      const error = await asyncFailures(target, { field: 'new@example.com' }, { database }).catch((thrown) => thrown);
      expect(error).not.toBeInstanceOf(ValidationError);
      expect(error.message).toMatch(/clos|connect|not open|ended|expired/i);
    }
  });
}
