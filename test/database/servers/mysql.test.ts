import { createHash } from 'node:crypto';
import { createPool as createCallbackPool, format } from 'mysql2';
import { createConnection, createPool, type Pool, type PoolOptions } from 'mysql2/promise';
import { Exists, Unique } from 'dtogate';
import { mysql, type DatabaseAdapter } from 'dtogate/database';
import { passing, tableMaker, upTo, using, type Backend, type SqlBackend } from '../contract/backend';
import { binaryContract, OTHER_UUID, UUID } from '../contract/binary';
import { sqlContract } from '../contract/sql';
import { newDatabaseName, serverUrl } from './environment';

const name = newDatabaseName();
const uri = Object.assign(new URL(serverUrl('MYSQL_URL')), { pathname: name }).href;

let pool: Pool;

const backend = using(async (): Promise<SqlBackend> => {
  const admin = await createConnection(serverUrl('MYSQL_URL'));
  await admin.query(`CREATE DATABASE ${name} CHARACTER SET utf8mb4`);
  pool = createPool(uri);
  const sent: Backend['sent'] = [];
  const execute = pool.execute.bind(pool) as (...args: unknown[]) => Promise<any>;
  pool.execute = (options: any, parameters?: any) => {
    sent.push({ statement: options.sql, parameters });
    return execute(options, parameters);
  };
  const run = async (sql: string, parameters: unknown[] = []) => (await execute(sql, parameters))[0];
  return {
    database: mysql(pool),
    sent,
    run,
    create: tableMaker(run, {
      types: {
        integer: 'int',
        bigint: 'bigint',
        text: 'varchar(99) COLLATE utf8mb4_bin',
        caseless: 'varchar(99) COLLATE utf8mb4_unicode_ci',
        boolean: 'boolean',
        moment: 'datetime(3)',
      },
      quote: (identifier) => `\`${identifier.replaceAll('`', '``')}\``,
      placeholder: () => '?',
    }),
    async fragile() {
      const own = await createConnection(uri);
      own.on('error', () => undefined);
      return { database: mysql(own), cut: () => admin.query(`KILL CONNECTION ${own.threadId}`) };
    },
    async close() {
      await pool.end();
      for (const one of [name, `${name}_other`]) await admin.query(`DROP DATABASE IF EXISTS ${one}`);
      await admin.end();
    },
  };
});

const pass = (rule: unknown, values: unknown[]) => passing(backend().database, rule, values);

sqlContract(backend, {
  moreTypes: [
    ['varchar(36) CHARACTER SET latin1', 'code', 'code-1'],
    ['varbinary(36)', 'code', 'code-1'],
    ['binary(16)', 'UNHEX(MD5(code))', UUID],
    ['bigint unsigned', 'id', '1'],
    ['decimal(9, 2)', 'id', '1.0'],
    ['datetime', 'FROM_UNIXTIME(id)', '2030-01-01 10:00'],
  ],
  async otherSchema() {
    await backend().run(`CREATE DATABASE ${name}_other`);
    await backend().run(`CREATE TABLE ${name}_other.things AS SELECT 1 AS id`);
    return `${name}_other`;
  },
  async usesIndex(table, statement, parameters) {
    await backend().run(`ANALYZE TABLE ${table}`);
    const plan = await backend().run(`EXPLAIN ${statement}`, parameters);
    return /^(?:eq_ref|ref|index_subquery|unique_subquery)$/.test(
      plan.find((step) => step.table === 'stored_row').type,
    );
  },
});

binaryContract(backend, (options) => mysql(pool, options), { type: 'blob', literal: (hex) => `x'${hex}'` });

test.each(['binary(16)', 'varbinary(16)'])('a UUID is found in a %s column, with no option', async (type) => {
  const table = `ids_${type.slice(0, 3)}`;
  await backend().run(`CREATE TABLE ${table} (id ${type} PRIMARY KEY, name varchar(9))`);
  await backend().run(`INSERT INTO ${table} VALUES (UNHEX(REPLACE(?, '-', '')), 'Ann')`, [UUID]);
  const same = [UUID, UUID.toUpperCase(), UUID.replaceAll('-', '')];
  const others = [OTHER_UUID, 'abc', `${UUID}00`, UUID.replace('6', 'x')];
  expect(await pass(Exists(table, 'id'), [...same, ...others])).toEqual(same);
  expect(await pass(Unique(table, 'id'), [...same, ...others, OTHER_UUID.toUpperCase()])).toEqual(others);
  expect(await pass(Unique(table, 'name', { ignore: UUID }), ['Ann'])).toEqual(['Ann']);

  await backend().run(`UPDATE ${table} SET id = x'1026baba6ccd780c95645b8c656024db'`);
  await expect(pass(Unique(table, 'id'), [UUID])).rejects.toThrow(`{ binary: { '${table}.id': 'swapped-uuid' } }`);
});

test('a hash is found by its hex digits, and long bytes that differ only at the end are no repeats', async () => {
  await backend().run('CREATE TABLE files (hash binary(32), body longblob)');
  await backend().run("INSERT INTO files VALUES (UNHEX(SHA2('a', 256)), '')");
  const [held, other] = ['a', 'b'].map((text) => createHash('sha256').update(text).digest('hex'));
  expect(await pass(Unique('files', 'hash'), [held, other])).toEqual([other]);
  const bodies = ['a', 'b', 'a'].map((end) => '!'.repeat(70_000) + end);
  expect((await pass(Unique('files', 'body'), bodies)).map((body) => String(body).at(-1))).toEqual(['a', 'b']);
});

describe.each<[string, PoolOptions]>([
  ['typeCast: false', { typeCast: false }],
  ['a typeCast that gives bytes', { typeCast: (field) => field.buffer() }],
  ['big numbers as text', { supportBigNumbers: true, bigNumberStrings: true, dateStrings: true }],
  ['rowsAsArray', { rowsAsArray: true }],
  ['nestTables', { nestTables: true }],
  ['nestTables with a separator', { nestTables: '_' }],
  ['the binary character set', { charset: 'binary' }],
])('%s', (_, options) => {
  beforeAll(() => backend().run("CREATE TABLE IF NOT EXISTS forms AS SELECT 1 AS id, 'Ann' AS name"));

  test.each<[string, (own: Pool) => DatabaseAdapter]>([
    ['on the pool', (own) => mysql(own)],
    ['through a tag', (own) => mysql((strings, ...values) => own.query(strings.join('?'), values))],
  ])('changes no verdict %s', async (_, adapt) => {
    const own = createPool({ uri, ...options });
    try {
      expect(await passing(adapt(own), Unique('forms', 'name'), ['ANN', 'Bob', 'bob', 'Cy'])).toEqual(['Bob', 'Cy']);
      expect(await passing(adapt(own), Exists('forms', 'id'), upTo(60).reverse())).toEqual([1]);
    } finally {
      await own.end();
    }
  });
});

test('a client that escapes with backslashes for a server that reads none gets an error', async () => {
  const own = await createConnection(uri);
  const sent: string[] = [];
  const database = mysql((strings, ...values) => (sent.push(...values), own.query(format(strings.join('?'), values))));
  await own.query("SET sql_mode = 'NO_BACKSLASH_ESCAPES'");
  const result = passing(database, Unique('users', 'email'), ["o'neil"]).finally(() => own.end());
  await expect(result).rejects.toThrow(/JSON/);
  expect(sent).toEqual([expect.not.stringContaining("'")]);
});

let tables = 0;

test.each<[type: string, stored: string, same: unknown[], other: unknown[]]>([
  ['tinyint', '127', [127, '127.0'], [128, 127.4, '127abc']],
  ['int', '0', [0, '-0', false], ['abc', '', 0.4, '1e-999']],
  ['bigint unsigned', '18446744073709551615', [], ['18446744073709551614', '18446744073709551616', -1]],
  ['decimal(6, 2)', '9999.99', [9999.99, '9999.990'], [9999.991, 99999, '9999.99x']],
  ['float', '0.1', [0.1], [1e39, '0.1x']],
  ['double', '0', [0], ['abc', '1e-999']],
  ['year', '2005', [2005], [5, '2005x']],
  ['date', '2028-02-29', [], ['2028-02-29x', '2029-02-29', 20280229]],
  ['datetime', '2030-01-01 10:00:00', ['2030-01-01T10:00', new Date(2030, 0, 1, 10).toISOString()], ['2030-01-01']],
  ['time', '09:30:00', ['9:30'], ['09:30:00x']],
  ["enum('good', 'bad')", 'good', ['GOOD'], [1, '2', 'bad', 'other']],
  ['varchar(3)', 'abc', ['ABC'], ['abcd', 0]],
  ['varchar(9) CHARACTER SET latin1', 'é?', ['É?'], ['é😀', 'é😁', 'éż']],
  ['varchar(9) CHARACTER SET utf8mb3', 'ż?', [], ['ż😀', 'ż😁']],
  ['varchar(9) CHARACTER SET utf16', 'ż', ['Ż'], ['x']],
  ['varbinary(9)', 'abc', [], ['ABC', 'abc ', 0]],
  ['binary(9)', 'abc', ['abc\0'], ['ABC', 'abc ', 'ab', 'abcdefghij']],
  ['tinyblob', 'żółć', [], ['zolc', '']],
])('%s', async (type, stored, same, other) => {
  const table = `typed${++tables}`;
  await backend().run(`CREATE TABLE ${table} (value ${type}, KEY (value${type.endsWith('blob') ? '(9)' : ''}))`);
  await backend().run(`INSERT INTO ${table} VALUES (?)`, [stored]);
  expect(await pass(Exists(table, 'value'), [stored, ...same, ...other])).toEqual([stored, ...same]);
  expect(await pass(Unique(table, 'VALUE'), [stored, ...same, ...other])).toEqual(other);
});

test("MariaDB's uuid and its collations that do not pad", async () => {
  const [{ version }] = await backend().run('SELECT VERSION() AS version');
  const [uuid, unpadded] = /MariaDB/.test(version) ? ['uuid', 'utf8mb4_nopad_bin'] : ['char(36)', 'utf8mb4_0900_bin'];
  const id = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';
  await backend().run(`CREATE TABLE own_types (id ${uuid} PRIMARY KEY, word varchar(9) COLLATE ${unpadded})`);
  await backend().run("INSERT INTO own_types VALUES (?, 'a')", [id]);
  expect(await pass(Exists('own_types', 'id'), ['abc', 0, id.toUpperCase()])).toEqual([id.toUpperCase()]);
  expect(await pass(Unique('own_types', 'id'), ['abc', 'abd', id])).toEqual(['abc', 'abd']);
  expect(await pass(Unique('own_types', 'word'), ['a', 'a ', 'A', 'b', 'b '])).toEqual(['a ', 'A', 'b', 'b ']);
});

test('a pool with callbacks works, whatever its character set, time zone and form of rows', async () => {
  const pool = createCallbackPool({
    uri,
    charset: 'latin1',
    timezone: '-08:00',
    rowsAsArray: true,
    nestTables: true,
    namedPlaceholders: true,
  });
  try {
    await backend().run("CREATE TABLE events AS SELECT 'ż😀' AS title, TIMESTAMP '2030-01-01 02:00:00' AS at");
    const rule = Exists('events', 'title', { where: { at: new Date('2030-01-01T10:00Z') } });
    expect(await passing(mysql(pool), rule, ['ż😀', '??'])).toEqual(['ż😀']);
  } finally {
    await pool.promise().end();
  }
});
