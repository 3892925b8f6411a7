import connect, { type Sql, type TransactionSql } from 'postgres';
import { onPostgres } from '../build/recipes/postgres-js';
import { ormContract, type Access } from './contract';

const access = (sql: Sql | TransactionSql): Access => ({
  database: onPostgres(sql),
  add: ({ id, email, joinedAt }) => sql`INSERT INTO team_members VALUES (${id}, ${email}, ${joinedAt})`,
});

for (const [variant, options] of Object.entries({
  plain: {},
  'in camel case': { transform: connect.camel },
  'in Pascal case': { transform: connect.pascal },
  'as for a connection pooler': { prepare: false, fetch_types: false },
})) {
  ormContract('PostgreSQL', variant, (url) => {
    const sql = connect(url, options);
    return { ...access(sql), transaction: (work) => sql.begin((trx) => work(access(trx))), close: () => sql.end() };
  });
}
