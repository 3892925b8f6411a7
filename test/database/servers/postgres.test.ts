import { once } from 'node:events';
import { Client, Pool } from 'pg';
import { Exists, Unique } from 'dtogate';
import { postgres, type DatabaseAdapter, type SqlTag } from 'dtogate/database';
import { passing, using } from '../contract/backend';
import { postgresBackend, postgresContract } from '../contract/postgres';
import { newDatabaseName, serverUrl } from './environment';

const admin = new Pool({ connectionString: serverUrl('POSTGRES_URL') });
let connectionString: string;
let connection: Client;

async function newDatabase(encoding: string) {
  const name = newDatabaseName();
  await admin.query(`CREATE DATABASE ${name} TEMPLATE template0 ENCODING '${encoding}' LOCALE 'C'`);
  const url = Object.assign(new URL(serverUrl('POSTGRES_URL')), { pathname: name }).href;
  const client = new Client({ connectionString: url });
  await client.connect();
  return { url, client, drop: () => client.end().then(() => admin.query(`DROP DATABASE ${name}`)) };
}

async function fragile(url: string, adapt: (client: Client) => DatabaseAdapter) {
  const own = new Client({ connectionString: url });
  await own.on('error', () => undefined).connect();
  const [{ pid }] = (await own.query('SELECT pg_backend_pid() AS pid')).rows;
  const cut = () => Promise.all([once(own, 'error'), admin.query('SELECT pg_terminate_backend($1)', [pid])]);
  return { database: adapt(own), cut };
}

const backend = using(async () => {
  const { url, client, drop } = await newDatabase('UTF8');
  [connectionString, connection] = [url, client];
  return postgresBackend(client, {
    close: () => drop().then(() => admin.end()),
    fragile: () => fragile(url, postgres),
  });
});

describe('on a client', () => postgresContract(backend, (options) => postgres(connection, options)));

describe('through a tag', () => {
  const tagOf =
    (client: Client): SqlTag =>
    (strings, ...values) =>
      client.query(
        strings.reduce((sql, piece, position) => `${sql}$${position}${piece}`),
        values,
      );
  const adapt = (client: Client) => postgres(tagOf(client), { dates: 'local' });
  let tag: SqlTag;
  const tagged = using(async () => {
    const { url, client, drop } = await newDatabase('UTF8');
    tag = tagOf(client);
    return postgresBackend(client, { database: adapt(client), close: drop, fragile: () => fragile(url, adapt) });
  });
  postgresContract(tagged, (options) => postgres(tag, options));
});

test.each<[string, object]>([
  ['binary results', { binary: true }],
  ['parsers that leave text', { types: { getTypeParser: () => (text: string) => text } }],
  [
    'parsers that make numbers',
    { types: { getTypeParser: () => (text: string) => (/^\d+$/.test(text) ? +text : text) } },
  ],
])('a pool with %s works', async (name, options) => {
  await backend().create(name, { id: 'integer' }, [[1]]);
  const pool = new Pool({ connectionString, ...options });
  const result = passing(postgres(pool), Unique(name, 'id'), [1, 2, '2', 3]).finally(() => pool.end());
  expect(await result).toEqual([2, 3]);
});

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
