export { mongodb, type MongoDatabase, type MongoOptions } from '../database/mongodb';
export { mysql, type MysqlConnection } from '../database/sql/mysql';
export { postgres, type PostgresConnection } from '../database/sql/postgres';
export { sqlite, type SqliteConnection } from '../database/sql/sqlite';
export type { DatabaseAdapter, DatabaseLookup, DatabaseQuery, DatabaseValue } from '../model/definitions/database';
