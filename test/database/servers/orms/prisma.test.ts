import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient as MysqlClient } from '../build/prisma/mysql/client';
import { PrismaClient as PostgresClient } from '../build/prisma/postgresql/client';
import { PrismaClient as SqliteClient } from '../build/prisma/sqlite/client';
import { onMysql, onPostgres, onSqlite } from '../build/recipes/prisma';
import { ormContract, type Access, type Member, type Orm } from './contract';

type Tx = Parameters<typeof onPostgres>[0] & { member: { create(args: { data: Member }): PromiseLike<unknown> } };
type Client = Tx & { $transaction(work: (tx: Tx) => Promise<void>): Promise<unknown>; $disconnect(): unknown };

function open(client: Client, recipe: typeof onPostgres): Orm {
  const access = (tx: Tx): Access => ({ database: recipe(tx), add: (data) => tx.member.create({ data }) });
  return {
    ...access(client),
    transaction: (work) => client.$transaction((tx) => work(access(tx))),
    close: () => client.$disconnect(),
  };
}

ormContract('PostgreSQL', 'adapter-pg', (connectionString) =>
  open(new PostgresClient({ adapter: new PrismaPg({ connectionString }) }), onPostgres),
);
ormContract('MariaDB', 'adapter-mariadb', (url) => open(new MysqlClient({ adapter: new PrismaMariaDb(url) }), onMysql));
ormContract('SQLite', 'adapter-better-sqlite3', (file) =>
  open(new SqliteClient({ adapter: new PrismaBetterSqlite3({ url: `file:${file}` }) }), onSqlite),
);
