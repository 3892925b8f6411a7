import { once } from 'node:events';
import { Client, Pool } from 'pg';
import { Exists, Unique } from 'dtogate';
import { postgres } from 'dtogate/database';
import { passing, using } from '../contract/backend';
import { postgresBackend, postgresContract } from '../contract/postgres';
import { newDatabaseName, serverUrl } from './environment';

const admin = new Pool({ connectionString: serverUrl('POSTGRES_URL') });
let connectionString: string;

async function newDatabase(encoding: string) {
  const name = newDatabaseName();
  await admin.query(`CREATE DATABASE ${name} TEMPLATE template0 ENCODING '${encoding}' LOCALE 'C'`);
  const url = Object.assign(new URL(serverUrl('POSTGRES_URL')), { pathname: name }).href;
  const client = new Client({ connectionString: url });
  await client.connect();
  return { url, client, drop: () => client.end().then(() => admin.query(`DROP DATABASE ${name}`)) };
}

const backend = using(async () => {
  const { url, client, drop } = await newDatabase('UTF8');
  connectionString = url;
  return postgresBackend(client, {
    close: () => drop().then(() => admin.end()),
    async fragile() {
      const own = new Client({ connectionString });
      await own.on('error', () => undefined).connect();
      const [{ pid }] = (await own.query('SELECT pg_backend_pid() AS pid')).rows;
      const cut = () => Promise.all([once(own, 'error'), admin.query('SELECT pg_terminate_backend($1)', [pid])]);
      return { database: postgres(own), cut };
    },
  });
});

postgresContract(backend);

test("a pool works, and so does a client of it, which sees its transaction's rows", async () => {
  await backend().create('tickets', { id: 'integer' }, [[1]]);
  const pool = new Pool({ connectionString });
  const client = await pool.connect();
  try {
    await client.query('BEGIN; INSERT INTO tickets VALUES (2)');
    expect(await passing(postgres(pool), Exists('tickets', 'id'), [1, 2])).toEqual([1]);
    expect(await passing(postgres(client), Exists('tickets', 'id'), [1, 2])).toEqual([1, 2]);
  } finally {
    client.release();
    await pool.end();
  }
});

test('a nondeterministic collation decides', async () => {
  const { run, database } = backend();
  await run('CREATE COLLATION "Base letters" (provider = icu, locale = \'und-u-ks-level1\', deterministic = false)');
  await run(`CREATE TABLE places AS SELECT 'Café' COLLATE "Base letters" AS name`);
  expect(await passing(database, Unique('places', 'name'), ['CAFE', 'Über', 'uber'])).toEqual(['Über']);
});

test.each([
  ['LATIN1', 'café', ['€', '😀']],
  ['WIN1252', 'café €', ['\x81', 'ż', '😀']],
  ['LATIN2', 'żółć', ['€', 'ñ']],
])('text that %s cannot hold is not found', async (encoding, held, others) => {
  const { client, drop } = await newDatabase(encoding);
  try {
    await client.query('CREATE TABLE words AS SELECT $1::text AS word', [held]);
    expect(await passing(postgres(client), Exists('words', 'word'), [held, ...others])).toEqual([held]);
  } finally {
    await drop();
  }
});
