import Database from 'better-sqlite3';
import { CamelCasePlugin, Kysely, MysqlDialect, ParseJSONResultsPlugin, PostgresDialect, SqliteDialect } from 'kysely';
import type { Dialect, KyselyPlugin } from 'kysely';
import { createPool } from 'mysql2';
import { Pool } from 'pg';
import { onMysql, onPostgres, onSqlite } from '../build/recipes/kysely';
import { ormContract, type Access, type Orm } from './contract';

interface Tables {
  team_members: { id: number; email_address: string; joined_at: Date | string };
}

describe.each<[string, KyselyPlugin[]]>([
  ['plain', []],
  ['in camel case', [new CamelCasePlugin()]],
  ['with JSON parsed', [new ParseJSONResultsPlugin()]],
])('%s', (_, plugins) => {
  function open(dialect: Dialect, recipe: typeof onPostgres, write = (date: Date): Date | string => date): Orm {
    const db = new Kysely<Tables>({ dialect, plugins });
    const access = (trx: Kysely<Tables>): Access => ({
      database: recipe(trx),
      add: ({ id, email, joinedAt }) =>
        trx
          .insertInto('team_members')
          .values({ id, email_address: email, joined_at: write(joinedAt) })
          .execute(),
    });
    return {
      ...access(db),
      transaction: (work) => db.transaction().execute((trx) => work(access(trx))),
      close: () => db.destroy(),
    };
  }

  ormContract('PostgreSQL', 'pg', (connectionString) =>
    open(new PostgresDialect({ pool: new Pool({ connectionString }) }), onPostgres),
  );
  ormContract('MariaDB', 'mysql2', (url) => open(new MysqlDialect({ pool: createPool(url) }), onMysql));
  ormContract('SQLite', 'better-sqlite3', (file) =>
    open(new SqliteDialect({ database: new Database(file) }), onSqlite, (date) => date.toISOString()),
  );
});
