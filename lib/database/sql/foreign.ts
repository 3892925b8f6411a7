import { refuse } from '../../model/errors/definition-error';

type Adapter = 'postgres' | 'mysql' | 'sqlite';

const TAKES: Record<Adapter, string> = {
  postgres: 'a pg pool or client, or a PGlite',
  mysql: 'a mysql2 pool or connection',
  sqlite: 'a better-sqlite3 or node:sqlite database',
};

/** Objects that have the method that an adapter calls, but mean something else by it, and the methods they are known by. */
const LOOKALIKES: Record<Adapter | 'tag', Record<string, string[]>> = {
  postgres: { 'a Sequelize instance': ['getQueryInterface'], 'a MySQL connection': ['escapeId', 'execute'] },
  mysql: { 'a Drizzle database': ['$with', 'selectDistinct'] },
  sqlite: { 'a MySQL connection': ['escapeId', 'execute'], 'a database of the sqlite3 package': ['parallelize'] },
  tag: {
    'a Knex instance': ['queryBuilder', 'raw'],
    "Drizzle's sql, which runs nothing": ['fromList', 'placeholder'],
    "Kysely's sql, which runs nothing": ['ref', 'lit'],
  },
};

/** Whether `given` is a tag rather than a connection, which has `method`. It refuses what is neither. */
export function isTag(adapter: Adapter, given: unknown, method: string): boolean {
  const has = (name: string): boolean => typeof (given as Record<string, unknown> | null)?.[name] === 'function';
  const advice = `give it ${TAKES[adapter]}, or a function that runs SQL (see docs/integrations/orms.md)`;
  const isConnection = has(method);
  if (!isConnection && typeof given !== 'function') refuse(adapter, advice);
  for (const [name, methods] of Object.entries(LOOKALIKES[isConnection ? adapter : 'tag'])) {
    if (methods.every(has)) refuse(adapter, `this is ${name}; ${advice}`);
  }
  const type = isConnection ? typeOrmDialect(given) : undefined;
  if (type !== undefined && adapter === 'postgres' && /mysql|maria|sqlite|sqljs|mssql|oracle|mongo/.test(type)) {
    refuse(adapter, `this is TypeORM on ${type}; ${advice}`);
  }
  return !isConnection;
}

/** TypeORM's `query` serves as that of `pg`, but only on PostgreSQL. */
function typeOrmDialect(given: unknown): string | undefined {
  type Source = { options?: { type?: string } };
  const { createQueryBuilder, dataSource, connection } = given as Record<string, Source | undefined>;
  return createQueryBuilder && (dataSource ?? connection ?? (given as Source)).options?.type;
}
