import { createPool as createCallbackPool } from 'mysql2';
import { createConnection, createPool } from 'mysql2/promise';
import { Exists, Unique } from 'dtogate';
import { mysql } from 'dtogate/database';
import { passing, tableMaker, using, type Backend, type SqlBackend } from '../contract/backend';
import { sqlContract } from '../contract/sql';
import { newDatabaseName, serverUrl } from './environment';

const name = newDatabaseName();
const uri = Object.assign(new URL(serverUrl('MYSQL_URL')), { pathname: name }).href;

const backend = using(async (): Promise<SqlBackend> => {
  const admin = await createConnection(serverUrl('MYSQL_URL'));
  await admin.query(`CREATE DATABASE ${name} CHARACTER SET utf8mb4`);
  const pool = createPool(uri);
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
])('%s', async (type, stored, same, other) => {
  const table = `typed${++tables}`;
  await backend().run(`CREATE TABLE ${table} (value ${type}, KEY (value))`);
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
