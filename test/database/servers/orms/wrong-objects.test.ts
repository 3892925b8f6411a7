import Database from 'better-sqlite3';
import { sql as drizzleSql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/mysql2';
import { knex } from 'knex';
import { Kysely, sql as kyselySql, SqliteDialect } from 'kysely';
import { createConnection, createPool } from 'mysql2/promise';
import { Pool } from 'pg';
import { Sequelize } from 'sequelize';
import { Database as Sqlite3 } from 'sqlite3';
import { DataSource } from 'typeorm';
import { DefinitionError } from 'dtogate';
import { mongodb, mysql, postgres, sqlite } from 'dtogate/database';
import { serverUrl } from '../environment';

const ADAPTERS: Record<string, (given: any) => unknown> = { postgres, mysql, sqlite, mongodb };

/** Each object, and the one adapter that takes it as it is, if any. */
const OBJECTS: [string, () => any, string?][] = [
  ['a Sequelize', () => new Sequelize({ dialect: 'sqlite' })],
  ['a Knex', () => knex({ client: 'pg' })],
  ['a Kysely', () => new Kysely({ dialect: new SqliteDialect({ database: new Database() }) })],
  ['a Drizzle database', () => drizzle.mock()],
  ["Drizzle's sql", () => drizzleSql],
  ["Kysely's sql", () => kyselySql],
  ['a database of sqlite3', () => new Sqlite3(':memory:')],
  [
    'a DataSource on PostgreSQL',
    () => new DataSource({ type: 'postgres', url: serverUrl('POSTGRES_URL') }),
    'postgres',
  ],
  ['a DataSource on MariaDB', () => new DataSource({ type: 'mariadb', url: serverUrl('MYSQL_URL'), database: 'a' })],
  ['an EntityManager on SQLite', () => new DataSource({ type: 'better-sqlite3', database: ':memory:' }).manager],
  ['a pg pool', () => new Pool({ connectionString: serverUrl('POSTGRES_URL') }), 'postgres'],
  ['a mysql2 pool', () => createPool(serverUrl('MYSQL_URL')), 'mysql'],
  ['a mysql2 connection', () => createConnection(serverUrl('MYSQL_URL')), 'mysql'],
  ['a better-sqlite3 database', () => new Database(), 'sqlite'],
];

test.each(OBJECTS.map(([name, make, taker]) => ({ name, make, taker })))(
  '$name is refused at once by the adapters that cannot use it',
  async ({ make, taker }) => {
    const given = await make();
    const takers = Object.entries(ADAPTERS).flatMap(([name, adapter]) => {
      try {
        adapter(given);
        return [name];
      } catch (error) {
        expect(error).toBeInstanceOf(DefinitionError);
        return [];
      }
    });
    await given.end?.();
    expect(takers).toEqual(taker ? [taker] : []);
  },
);
