import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { Exists, Unique } from 'dtogate';
import { sqlite } from 'dtogate/database';
import { doubleQuote, passing, tableMaker, using, type Backend, type SqlBackend } from '../contract/backend';
import { binaryContract } from '../contract/binary';
import { sqlContract } from '../contract/sql';

const drivers: [string, (file: string, options?: object) => Database.Database][] = [
  ['better-sqlite3', (file) => new Database(file)],
];
const builtIn: any = process.getBuiltinModule?.('node:sqlite');
if (builtIn) drivers.push(['node:sqlite', (file, options = {}) => new builtIn.DatabaseSync(file, options)]);

describe.each(drivers)('%s', (driver, open) => {
  let db: Database.Database;
  const backend = using(async (): Promise<SqlBackend> => {
    const folder = mkdtempSync(join(tmpdir(), 'dtogate-'));
    db = open(join(folder, 'test.db'));
    db.exec('PRAGMA synchronous = OFF');
    const sent: Backend['sent'] = [];
    const run = async (sql: string, parameters: unknown[] = []) => {
      const statement = db.prepare(sql);
      return statement.reader === false ? [statement.run(...parameters)] : statement.all(...parameters);
    };
    const prepare = (statement: string) => ({
      all: (...parameters: unknown[]) => (
        sent.push({ statement, parameters }),
        db.prepare(statement).all(...parameters)
      ),
    });
    return {
      database: sqlite({ prepare }),
      sent,
      run,
      create: tableMaker(run, {
        types: {
          integer: 'INTEGER',
          bigint: 'BIGINT',
          text: 'TEXT',
          caseless: 'TEXT COLLATE NOCASE',
          boolean: 'BOOLEAN',
          moment: 'DATETIME',
        },
        quote: doubleQuote,
        placeholder: () => '?',
        stored: (value) =>
          value instanceof Date ? value.toISOString() : typeof value === 'boolean' ? Number(value) : value,
      }),
      async fragile() {
        const own = open(join(folder, 'test.db'));
        return { database: sqlite(own), cut: async () => own.close() };
      },
      async close() {
        db.close();
        rmSync(folder, { recursive: true });
      },
    };
  });

  const pass = (rule: unknown, values: unknown[]) => passing(backend().database, rule, values);

  sqlContract(backend, {
    moreTypes: [
      ['TEXT COLLATE NOCASE', 'code', 'CODE-1'],
      ['REAL', 'id', '1.0'],
      ['BLOB', 'code', 'code-1'],
    ],
    async otherSchema() {
      await backend().run("ATTACH ':memory:' AS other");
      await backend().run('CREATE TABLE other.things AS SELECT 1 AS id');
      return 'other';
    },
    async usesIndex(_table, statement, parameters) {
      const plan = await backend().run(`EXPLAIN QUERY PLAN ${statement}`, parameters);
      return plan.some(({ detail }) => /^SEARCH stored_row (?:EXISTS )?USING (?:COVERING )?INDEX/.test(detail));
    },
  });

  binaryContract(backend, (options) => sqlite(db, options), { type: 'BLOB', literal: (hex) => `x'${hex}'` });

  const forms: [string, options: object, setUp?: string][] =
    driver === 'node:sqlite'
      ? [
          ['returnArrays', { returnArrays: true }],
          ['readBigInts', { readBigInts: true }],
        ]
      : ['raw', 'pluck', 'expand', 'safeIntegers'].map((method) => [method, {}, method]);

  test.each(forms.map(([name, options, setUp]) => ({ name, options, setUp })))(
    '$name changes no verdict',
    async ({ options, setUp }) => {
      const own = open(':memory:', options);
      own.exec("CREATE TABLE users (id INTEGER, email TEXT); INSERT INTO users VALUES (1, 'a')");
      const prepare = (sql: string) => (setUp ? own.prepare(sql)[setUp](true) : own.prepare(sql));
      // The setting must have taken effect.
      expect({ ...prepare('SELECT id FROM users').get() }).not.toEqual({ id: 1 });
      const database = sqlite(setUp ? { prepare } : own);
      expect(await passing(database, Unique('users', 'email'), ['a', 'b', 'b', 'c'])).toEqual(['b', 'c']);
      expect(await passing(database, Exists('users', 'id'), [2, 1])).toEqual([1]);
      own.close();
    },
  );

  test("a column's affinity converts as storing would", async () => {
    await backend().run(
      'CREATE TABLE loose (id INTEGER PRIMARY KEY, untyped, amount REAL, word INT, body TEXT COLLATE RTRIM)',
    );
    await backend().run("INSERT INTO loose VALUES (0, 5, 1.5, 'abc', ?)", ['a\0b']);
    expect(await pass(Exists('loose', 'id'), ['abc', '', '0x', '0.0', 0])).toEqual(['0.0', 0]);
    expect(await pass(Unique('loose', 'untyped'), [5, '5', 6, '6'])).toEqual(['5', 6, '6']);
    expect(await pass(Unique('loose', 'amount'), ['1.50', '1.5x', 2, '2.0'])).toEqual(['1.5x', 2]);
    expect(await pass(Exists('loose', 'word'), ['abc', 0])).toEqual(['abc']);
    expect(await pass(Unique('loose', 'body'), ['a', 'a\0b', 'a\0c', 'a '])).toEqual(['a', 'a\0c']);
  });
});
