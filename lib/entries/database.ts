export { mongodb } from '../database/mongodb/adapter';
export type { MongoDatabase, MongoOptions } from '../database/mongodb/driver';
export { mysql, type MysqlConnection } from '../database/sql/mysql';
export type { BinaryForm, SqlOptions } from '../database/sql/options';
export { postgres, type PostgresConnection } from '../database/sql/postgres';
export { sqlite, type SqliteConnection } from '../database/sql/sqlite';
export type { SqlTag } from '../database/sql/statement';
export type { DatabaseAdapter, DatabaseLookup, DatabaseQuery, DatabaseValue } from '../model/definitions/database';
