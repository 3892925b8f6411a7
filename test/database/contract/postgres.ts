import fc from 'fast-check';
import { Exists, Unique } from 'dtogate';
import { postgres, type DatabaseAdapter, type PostgresConnection, type SqlOptions } from 'dtogate/database';
import { doubleQuote, passing, tableMaker, type Backend, type SqlBackend } from './backend';
import { binaryContract } from './binary';
import { sqlContract } from './sql';

const UUID = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';

/** A type, a stored value, other spellings of it, and values that are not it. */
const TYPES: [type: string, stored: string, same: unknown[], other: unknown[]][] = [
  ['uuid', UUID, [UUID.toUpperCase(), UUID.replaceAll('-', ''), `{${UUID}}`], ['abc', `{${UUID}`, `${UUID} `, 5]],
  ['smallint', '5', [5, ' 5 '], [70_000, '5.0', 5.4]],
  ['numeric(6, 2)', '1.50', [1.5, '1.500', '15e-1', '.15E1'], [1.504, '1e999', '1e9999999', '.', '1.5x']],
  ['real', '0.1', [0.1, '1e-1'], [1e39, 1e-50, '1e999']],
  ['double precision', '0.1', [0.1, '0.10'], ['1e999', '1e-999', 0.10000001]],
  ['boolean', 'true', [true, 'TRUE', 1], [false, 'maybe']],
  ['varchar(3)', 'abc', [], ['abcd', 'abc ']],
  ['char(5)', 'abc', ['abc '], ['a', 'abc  d']],
  ['citext', 'Abc', ['aBC'], ['abd']],
  ['date', '2028-02-29', ['2028-02-29 00:00'], ['2029-02-29', '2028-13-01', '0000-01-01', 'today']],
  ['timestamptz', '2030-01-01T10:00:00Z', ['2030-01-01 12:00+02'], ['2030-01-01T25:00Z', '2030-01-01T10:00+99']],
  ['time', '09:30:00', ['9:30'], ['25:00', 'noon']],
  ['inet', '2001:db8::1', ['2001:DB8:0::1/128'], ['2001:db8::1/129', '1.2.3.256', 'fe80::1%eth0']],
  ['mood', 'good', [], ['GOOD', 'bad', 'unheard of', 1]],
  ['positive', '5', ['05'], [-5, 'abc']],
  ['bytea', 'ab\\\\c', ['\\x61625C63', 'a\\142\\134c'], ['abc', '\\x6', 'AB\\\\C']],
  ['macaddr', '08:00:2b:01:02:03', [], ['abc', '08:00:2b:01:02:04']],
];

/** A backend on one connection, which must be in an empty database. */
export async function postgresBackend(
  connection: PostgresConnection,
  rest: Pick<Backend, 'fragile' | 'close'> & Partial<Pick<Backend, 'database'>>,
): Promise<SqlBackend> {
  const sent: Backend['sent'] = [];
  const query = connection.query.bind(connection);
  const run = async (sql: string, parameters: unknown[] = []) => (await query(sql, parameters)).rows;
  connection.query = (statement, parameters) => (sent.push({ statement, parameters }), query(statement, parameters));
  await run('CREATE EXTENSION citext');
  const create = tableMaker(run, {
    types: {
      integer: 'integer',
      bigint: 'bigint',
      text: 'varchar(99)',
      caseless: 'citext',
      boolean: 'boolean',
      moment: 'timestamp',
    },
    quote: doubleQuote,
    placeholder: (index) => `$${index}`,
  });
  return { database: postgres(connection), ...rest, sent, run, create };
}

/** `adapt` makes another adapter on the backend's connection. */
export function postgresContract(backend: () => SqlBackend, adapt: (options: SqlOptions) => DatabaseAdapter): void {
  const pass = (rule: unknown, values: unknown[]) => passing(backend().database, rule, values);

  sqlContract(backend, {
    moreTypes: [
      ['uuid', 'md5(code)::uuid', UUID],
      ['citext', 'code', 'CODE-1'],
      ['bytea', 'code::bytea', 'code-1'],
      ['text COLLATE "POSIX"', 'code', 'code-1'],
      ['numeric(9, 2)', 'id', '1.0'],
      ['timestamptz', 'to_timestamp(id)', '2030-01-01 10:00'],
    ],
    async otherSchema() {
      await backend().run('CREATE SCHEMA "Other one"');
      await backend().run('CREATE TABLE "Other one".things AS SELECT 1 AS id');
      return 'Other one';
    },
    async usesIndex(table, statement, parameters) {
      await backend().run(`ANALYZE ${table}`);
      const plan = JSON.stringify(await backend().run(`EXPLAIN ${statement}`, parameters));
      return plan.includes('Index Cond') && !plan.includes('Seq Scan');
    },
  });

  binaryContract(backend, adapt, { type: 'bytea', literal: (hex) => `'\\x${hex}'` });

  describe('in an open transaction', () => {
    beforeAll(async () => {
      const { run } = backend();
      await run('BEGIN');
      await run("CREATE TYPE mood AS ENUM ('good', 'bad')");
      await run('CREATE DOMAIN whole AS integer');
      await run('CREATE DOMAIN positive AS whole NOT NULL CHECK (VALUE > 0)');
      await run(`CREATE TABLE typed (${TYPES.map(([type]) => `"${type}" ${type}`).join(', ')})`);
      await run(`INSERT INTO typed VALUES (${TYPES.map(([, stored]) => `'${stored}'`).join(', ')})`);
    });
    afterEach(async () => expect(await backend().run('SELECT 1 AS alive')).toEqual([{ alive: 1 }]));
    afterAll(() => backend().run('ROLLBACK'));

    test.each(TYPES)('%s', async (type, stored, same, other) => {
      const values = [stored, ...same, ...other, '\0', '', '😀'];
      expect(await pass(Exists('typed', type), values)).toEqual([stored, ...same]);
      expect(await pass(Unique('typed', type), values)).toEqual([...other, '\0', '', '😀']);
    });

    test('no value makes a statement fail', async () => {
      const pieces = fc.constantFrom(...'0123456789-+.:/eETZ {}', '2030-01-31', '10:00', '::', '1.2.3.4', '\0', 'inf');
      const texts = fc.array(pieces, { maxLength: 6, size: 'max' }).map((parts) => parts.join(''));
      const values = fc.sample(
        fc.oneof(texts, texts, fc.double({ noNaN: true, noDefaultInfinity: true }), fc.date({ noInvalidDate: true })),
        { seed: 5, numRuns: 1500 },
      );
      for (const [type] of TYPES) {
        const lookups = values.map((value) => ({ match: { [type]: value } }));
        expect(await backend().database.lookUp({ table: 'typed', lookups, unique: true })).toHaveLength(values.length);
      }
    });

    test('nor does a table that is not there', async () => {
      await expect(pass(Exists('nowhere.nothing', 'id'), [1])).rejects.toThrow('no table "nowhere.nothing"');
    });
  });
}
