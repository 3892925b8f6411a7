import { drizzle as onBetterSqlite } from 'drizzle-orm/better-sqlite3';
import * as my from 'drizzle-orm/mysql-core';
import { drizzle as onMysql2 } from 'drizzle-orm/mysql2';
import { drizzle as onPg } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import { drizzle as onPostgresJs } from 'drizzle-orm/postgres-js';
import * as lite from 'drizzle-orm/sqlite-core';
import connect from 'postgres';
import { onMysql, onPostgres, onSqlite } from '../build/recipes/drizzle';
import { ormContract, type Access } from './contract';

const casing = 'snake_case';

const POSTGRES = {
  pg: (url: string) => onPg(url, { casing }),
  'postgres.js': (url: string) => onPostgresJs(connect(url), { casing }),
};

for (const [driver, open] of Object.entries(POSTGRES)) {
  ormContract('PostgreSQL', driver, (url) => {
    const members = pg.pgTable('team_members', {
      id: pg.integer(),
      email: pg.text('email_address'),
      joinedAt: pg.timestamp(),
    });
    const db = open(url);
    const access = (tx: pg.PgDatabase<pg.PgQueryResultHKT>): Access => ({
      database: onPostgres(tx),
      add: (member) => tx.insert(members).values(member),
    });
    return {
      ...access(db),
      transaction: (work) => db.transaction((tx: pg.PgDatabase<pg.PgQueryResultHKT>) => work(access(tx))),
      close: () => db.$client.end(),
    };
  });
}

ormContract('MariaDB', 'mysql2', (url) => {
  const members = my.mysqlTable('team_members', {
    id: my.int(),
    email: my.text('email_address'),
    joinedAt: my.datetime(),
  });
  const db = onMysql2(url, { casing });
  const access = (tx: Pick<typeof db, 'execute' | 'insert'>): Access => ({
    database: onMysql(tx),
    add: (member) => tx.insert(members).values(member),
  });
  return {
    ...access(db),
    transaction: (work) => db.transaction((tx) => work(access(tx))),
    close: () => new Promise((resolve) => db.$client.end(resolve)),
  };
});

ormContract(
  'SQLite',
  'better-sqlite3',
  (file) => {
    const members = lite.sqliteTable('team_members', {
      id: lite.integer(),
      email: lite.text('email_address'),
      joinedAt: lite.integer({ mode: 'timestamp' }),
    });
    const db = onBetterSqlite(file, { casing });
    return {
      database: onSqlite(db),
      add: (member) => db.insert(members).values(member),
      close: () => db.$client.close(),
    };
  },
  { hasTransactions: false },
);
