import { PGlite } from '@electric-sql/pglite';
import { DefinitionError, Exists, Unique } from 'dtogate';
import { postgres, type SqlOptions, type SqlTag } from 'dtogate/database';
import { passing, using } from './contract/backend';
import { postgresBackend, postgresContract } from './contract/postgres';
import { emptyDataFolder } from '../support/pglite/data-folder.cjs';

// Its types are declared only for ESM.
const { citext } = require('@electric-sql/pglite/contrib/citext');

let db: PGlite;

const backend = using(() => {
  db = new PGlite({ extensions: { citext }, loadDataDir: emptyDataFolder() });
  return postgresBackend(db, {
    close: () => db.close(),
    // A transaction is a connection that ends, and is much quicker to make than a second database.
    fragile: () =>
      new Promise((resolve) => {
        const ended: Promise<void> = db.transaction(
          (transaction) =>
            new Promise<void>((end) => resolve({ database: postgres(transaction), cut: () => (end(), ended) })),
        );
      }),
  });
});

postgresContract(backend, (options) => postgres(db, options));

test('a type that only the server can read is compared as that type', async () => {
  await backend().run("CREATE TABLE devices AS SELECT '08:00:2b:01:02:03'::macaddr AS mac");
  expect(await passing(postgres(db), Exists('devices', 'mac'), ['08-00-2B-01-02-03', 'abc'])).toEqual([
    '08-00-2B-01-02-03',
  ]);
});

describe('through a tag', () => {
  const rowsOf = async (strings: readonly string[], values: string[]) =>
    (
      await db.query<object>(
        strings.reduce((sql, piece, position) => `${sql}$${position}${piece}`),
        values,
      )
    ).rows;
  const tag: SqlTag = (strings, ...values) => rowsOf(strings, values);

  /** Changes the answer to the lookup, after the columns have been read. */
  function changing(change: (rows: any[]) => unknown) {
    let calls = 0;
    return postgres(async (strings, ...values) => {
      const rows = await rowsOf(strings, values);
      return calls++ === 0 ? rows : change(rows);
    });
  }

  test.each<[string, (rows: any[]) => unknown]>([
    ['other names', (rows) => rows.map(({ n }) => ({ N: n }))],
    ['arrays', (rows) => rows.map(({ n }) => [n])],
    ['bare values', (rows) => rows.map(({ n }) => BigInt(n))],
    ['bytes', (rows) => ({ rows: rows.map(({ n }) => ({ '': { n: new TextEncoder().encode(n) } })) })],
  ])('an answer with %s is read', async (_, change) => {
    expect(await passing(changing(change), Unique('users', 'id'), [5, 1, 2, 1])).toEqual([1, 2]);
  });

  test.each<[string, (rows: any[]) => unknown]>([
    ['nothing', () => undefined],
    ['no rows', () => []],
    ['a count', (rows) => rows.length],
    ['the first row', (rows) => rows[0]],
    ['a limited number of rows', (rows) => rows.slice(0, 1)],
    ['the rows twice', (rows) => [rows, rows]],
    ['rows with more columns', (rows) => rows.map((row) => ({ ...row, id: 1 }))],
    ['empty rows', (rows) => rows.map(() => ({}))],
    ['booleans', (rows) => rows.map(({ n }) => ({ n: n !== '0' }))],
    ['nulls', (rows) => rows.map(() => ({ n: null }))],
    ['numbers that were not asked for', (rows) => [...rows, { n: '4' }]],
  ])('%s for an answer is an error, and no verdict', async (_, change) => {
    for (const rule of [Unique('users', 'id'), Exists('users', 'id')]) {
      const result = passing(changing(change), rule, [5, 1, 2]);
      await expect(result).rejects.toBeInstanceOf(DefinitionError);
      await expect(result).rejects.toThrow("the database's answer cannot be read");
    }
  });

  test('a date needs the option dates, unless its column has a time zone', async () => {
    const at = new Date('2030-01-01T10:00Z');
    await backend().run(
      "CREATE TABLE visits AS SELECT 1 AS id, timestamp '2030-01-01 10:00' AS bare, timestamptz '2030-01-01 10:00Z' AS zoned",
    );
    const find = (column: string, options?: SqlOptions) =>
      passing(postgres(tag, options), Exists('visits', 'id', { where: { [column]: at } }), [1]);
    expect(await find('zoned')).toEqual([1]);
    expect(await find('bare', { dates: 'utc' })).toEqual([1]);
    expect(await find('bare', { dates: () => '2030-01-01 11:00' })).toEqual([]);
    await expect(find('bare')).rejects.toThrow("give it the option { dates: 'utc' }");
    await expect(find('bare', { dates: Number })).rejects.toThrow('which a date column cannot hold');
    await expect(find('bare', { dates: () => undefined as never })).rejects.toThrow('must return text or a number');
  });

  test.each([[null], [{ date: 'utc' }], [{ dates: 'UTC' }], [{ binary: 'uuid' }], [{ binary: { id: 'hex' } }]])(
    'the options %j are refused',
    (options) => expect(() => postgres(tag, options as never)).toThrow(DefinitionError),
  );
});

test('an adapter can be made by map, which also passes an index', async () => {
  expect(await passing([db].map(postgres)[0], Exists('users', 'id'), [4, 5])).toEqual([5]);
});
