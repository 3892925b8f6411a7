import { DataSource, EntitySchema, type DataSourceOptions, type EntityManager } from 'typeorm';
import { postgres, type DatabaseAdapter } from 'dtogate/database';
import { onMysql, onPostgres, onSqlite } from '../build/recipes/typeorm';
import { ormContract, type Member, type Orm } from './contract';

const Members = new EntitySchema<Member>({
  name: 'Member',
  tableName: 'team_members',
  columns: {
    id: { type: Number, primary: true },
    email: { type: String, name: 'email_address' },
    joinedAt: { type: Date, name: 'joined_at' },
  },
});

async function open(
  options: DataSourceOptions,
  recipe: (db: DataSource | EntityManager) => DatabaseAdapter,
): Promise<Orm> {
  const source = await new DataSource({ ...options, entities: [Members] }).initialize();
  return {
    database: recipe(source),
    add: (member) => source.manager.insert(Members, member),
    transaction: (work) =>
      source.transaction((manager) =>
        work({ database: recipe(manager), add: (member) => manager.insert(Members, member) }),
      ),
    close: () => source.destroy(),
  };
}

ormContract('PostgreSQL', 'pg', (url) => open({ type: 'postgres', url }, onPostgres));
ormContract('PostgreSQL', 'with no recipe', (url) => open({ type: 'postgres', url }, postgres));
ormContract('PostgreSQL', 'wrapped as a connection', (url) =>
  open({ type: 'postgres', url }, (db) =>
    postgres({ query: async (sql, values) => ({ rows: await db.query(sql, values) }) }),
  ),
);
ormContract('MariaDB', 'mysql2', (url) => open({ type: 'mariadb', url, charset: 'utf8mb4' }, onMysql));
ormContract('SQLite', 'better-sqlite3', (database) => open({ type: 'better-sqlite3', database }, onSqlite));
