import { runInThisContext } from 'node:vm';
import { knex, type Knex } from 'knex';
import { onMysql, onPostgres, onSqlite } from '../build/recipes/knex';
import { ormContract, type Access, type Orm } from './contract';

/** Renames every key of an answer, as applications do in `postProcessResponse`. */
function camelCased(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(camelCased);
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  const rename = (key: string) =>
    key.replace(/^.|_./g, (part) => (part[1] ? part[1].toUpperCase() : part.toLowerCase()));
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [rename(key), camelCased(inner)]));
}

const CAMEL_CASE: Knex.Config = {
  postProcessResponse: camelCased,
  wrapIdentifier: (name, wrap) => wrap(name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)),
};

/** sqlite3 does not know the `Date` of Jest's sandbox for one. */
const OuterDate: DateConstructor = runInThisContext('Date');

function open(config: Knex.Config, recipe: typeof onPostgres): Orm {
  const db = knex(config);
  const write = (date: Date) => (config.client === 'sqlite3' ? new OuterDate(date) : date);
  const access = (trx: Knex): Access => ({
    database: recipe(trx),
    add: ({ id, email, joinedAt }) =>
      trx('team_members').insert({ id, email_address: email, joined_at: write(joinedAt) }),
  });
  return {
    ...access(db),
    transaction: (work) => db.transaction((trx) => work(access(trx))),
    close: () => db.destroy(),
  };
}

describe.each([
  ['plain', {}],
  ['in camel case', CAMEL_CASE],
])('%s', (_, config) => {
  ormContract('PostgreSQL', 'pg', (connection) => open({ ...config, client: 'pg', connection }, onPostgres));
  ormContract('MariaDB', 'mysql2', (connection) => open({ ...config, client: 'mysql2', connection }, onMysql));
  for (const client of ['better-sqlite3', 'sqlite3']) {
    ormContract('SQLite', client, (filename) =>
      open({ ...config, client, connection: { filename }, useNullAsDefault: true }, onSqlite),
    );
  }
});
