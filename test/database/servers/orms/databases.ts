import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { createConnection } from 'mysql2/promise';
import { Client } from 'pg';
import { newDatabaseName, serverUrl } from '../environment';

export const TOKEN = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';
const HEX = TOKEN.replaceAll('-', '');

/** A database with the tables of the contract, made without the ORM. For SQLite, `url` is a file. */
export interface Prepared {
  url: string;
  run(sql: string): Promise<unknown>;
  drop(): Promise<unknown>;
}

const tables = (moment: string, binary: string, token: string): string => `
  CREATE TABLE team_members (id integer PRIMARY KEY, email_address varchar(99), joined_at ${moment});
  CREATE TABLE api_keys (key_id bigint, is_active boolean, revoked_by integer, token ${binary}, scopes varchar(20) DEFAULT '[[[1, true]]]');
  INSERT INTO api_keys VALUES (9007199254740993, true, NULL, ${token}, NULL), (2, false, 1, NULL, NULL);`;

export const DATABASES = {
  async PostgreSQL(): Promise<Prepared> {
    const name = newDatabaseName();
    const url = Object.assign(new URL(serverUrl('POSTGRES_URL')), { pathname: name }).href;
    await onPostgres(serverUrl('POSTGRES_URL'), `CREATE DATABASE ${name}`);
    await onPostgres(url, tables('timestamp(3)', 'uuid', `'${TOKEN}'`));
    return {
      url,
      run: (sql) => onPostgres(url, sql),
      drop: () => onPostgres(serverUrl('POSTGRES_URL'), `DROP DATABASE ${name} WITH (FORCE)`),
    };
  },

  async MariaDB(): Promise<Prepared> {
    const name = newDatabaseName();
    const admin = await createConnection({ uri: serverUrl('MYSQL_URL'), multipleStatements: true });
    await admin.query(`CREATE DATABASE ${name} CHARACTER SET utf8mb4 COLLATE utf8mb4_bin; USE ${name}`);
    await admin.query(tables('datetime(3)', 'binary(16)', `x'${HEX}'`));
    const url = Object.assign(new URL(serverUrl('MYSQL_URL')), { pathname: name }).href;
    return {
      url,
      run: (sql) => admin.query(sql),
      drop: () => admin.query(`DROP DATABASE ${name}`).finally(() => admin.end()),
    };
  },

  async SQLite(): Promise<Prepared> {
    const folder = mkdtempSync(join(tmpdir(), 'dtogate-'));
    const url = join(folder, 'test.db');
    const run = async (sql: string) => new Database(url).exec(sql).close();
    await run(tables('datetime', 'blob', `'${TOKEN}'`));
    return { url, run, drop: async () => rmSync(folder, { recursive: true }) };
  },
};

async function onPostgres(connectionString: string, sql: string): Promise<void> {
  const client = new Client({ connectionString });
  await client.connect();
  await client.query(sql).finally(() => client.end());
}
