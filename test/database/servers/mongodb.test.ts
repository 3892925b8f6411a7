import { MongoClient, ObjectId, UUID, type Db } from 'mongodb';
import { DefinitionError, Exists, Unique } from 'dtogate';
import { mongodb } from 'dtogate/database';
import { passing, using, type Backend } from '../contract/backend';
import { commonContract } from '../contract/common';
import { newDatabaseName } from './environment';
import { mongoServers } from './mongodb-servers';
import { startStandIn } from './mongodb-stand-in';

const CASELESS = { locale: 'en', strength: 2 };

describe.each(mongoServers)('the mongodb driver on %s', (_, start) => {
  let client: MongoClient;
  let db: Db;

  const backend = using(async (): Promise<Backend> => {
    const { url, stop } = await start();
    const sent: Backend['sent'] = [];
    client = new MongoClient(url, { monitorCommands: true });
    client.on('commandStarted', ({ commandName, command }) =>
      sent.push({ statement: commandName, parameters: [command] }),
    );
    db = client.db(newDatabaseName());
    return {
      database: mongodb(db),
      sent,
      async create(table, columns, rows) {
        const names = Object.keys(columns);
        const isCaseless = Object.values(columns).includes('caseless');
        const collection = await db.createCollection(table, isCaseless ? { collation: CASELESS } : {});
        await collection.createIndexes(names.map((name) => ({ key: { [name]: 1 } })));
        const documents = rows.map((row) => Object.fromEntries(names.map((name, index) => [name, row[index]])));
        if (documents.length > 0) await collection.insertMany(documents);
      },
      async fragile() {
        const session = client.startSession();
        return { database: mongodb(db, { session }), cut: () => session.endSession() };
      },
      async close() {
        await db.dropDatabase();
        await client.close();
        await stop();
      },
    };
  });

  const pass = (rule: unknown, values: unknown[]) => passing(backend().database, rule, values);

  commonContract(backend, { exists: 2, unique: 3 });

  describe('documents', () => {
    const [id, owner] = [new ObjectId(), new ObjectId()];
    const hex = id.toHexString();
    const token = 'ab'.repeat(12);

    beforeAll(async () => {
      const posts = await db.createCollection('posts');
      await posts.insertOne({ _id: id, owner, token, slug: 'Hello', tags: ['a', 'b'], meta: { rank: 5 }, us$: 1 });
    });

    test('hex text finds an ObjectId, and still finds text', async () => {
      const values = [hex, hex.toUpperCase(), owner.toHexString(), 'abc', 'twelve bytes'];
      expect(await pass(Exists('posts', '_id'), values)).toEqual(values.slice(0, 2));
      expect(await pass(Exists('posts', 'token'), [token])).toEqual([token]);
      expect(await pass(Unique('posts', '_id'), [token, token.toUpperCase()])).toEqual([token]);
    });

    test('ignore and where take an ObjectId or its text', async () => {
      for (const ignore of [id, hex])
        expect(await pass(Unique('posts', 'slug', { ignore }), ['Hello'])).toEqual(['Hello']);
      expect(await pass(Unique('posts', 'slug', { ignore: owner }), ['Hello'])).toEqual([]);
      expect(await pass(Exists('posts', 'slug', { where: () => ({ owner }) }), ['Hello'])).toEqual(['Hello']);
    });

    test("paths, arrays and missing fields are matched as in a query, and 5 is not '5'", async () => {
      expect(await pass(Exists('posts', 'meta.rank'), [5, '5'])).toEqual([5]);
      expect(await pass(Exists('posts', 'tags', { where: { deletedAt: null } }), ['b', 'c'])).toEqual(['b']);
      expect(await pass(Unique('never_made', 'rank'), [5, '5'])).toEqual([5, '5']);
    });

    test('a name is never an operator', async () => {
      expect(await pass(Exists('posts', 'us$'), [1, 2])).toEqual([1]);
      const rules = [Exists('posts', '$where'), Exists('posts', 'slug', { where: () => ({ 'meta.$ne': 1 }) })];
      for (const rule of [...rules, Unique('posts', 'slug', { ignore: 1, idColumn: '$expr' })]) {
        await expect(pass(rule, ['true'])).rejects.toBeInstanceOf(DefinitionError);
      }
    });

    test('a collation can be given', async () => {
      const database = mongodb(db, { collation: CASELESS });
      expect(await passing(database, Unique('posts', 'slug'), ['HELLO', 'new', 'NEW'])).toEqual(['new']);
    });

    test('binary UUIDs need the UUID class, and text ones do not', async () => {
      const [held, other] = [new UUID().toString(), new UUID().toString()];
      await (await db.createCollection('keys')).insertOne({ binary: new UUID(held), text: held });
      expect(await pass(Unique('keys', 'text'), [held, other])).toEqual([other]);
      for (const rule of [Unique('keys', 'binary'), Unique('keys', 'text', { ignore: held, idColumn: 'binary' })]) {
        await expect(pass(rule, [held])).rejects.toThrow('"binary" holds binary UUIDs');
      }
      expect(await passing(mongodb(db, { UUID }), Unique('keys', 'binary'), [held, other])).toEqual([other]);
    });

    test.each([{ raw: true }, { promoteValues: false }, { useBigInt64: true }])(
      'a Db with %p works',
      async (options) => {
        const database = mongodb(client.db(db.databaseName, options));
        expect(await passing(database, Unique('posts', 'slug'), ['Hello', 'a', 'b'])).toEqual(['a', 'b']);
      },
    );

    test('a connection that makes other ids needs the ObjectId class', async () => {
      const other = client.db(db.databaseName, { pkFactory: { createPk: () => 'text' } });
      await expect(passing(mongodb(other), Exists('posts', '_id'), [hex])).rejects.toThrow('mongodb(db, { ObjectId })');
      expect(await passing(mongodb(other, { ObjectId }), Exists('posts', '_id'), [hex])).toEqual([hex]);
    });
  });
});

test('a server that goes away makes the call reject', async () => {
  const { url, stop } = await startStandIn();
  const client = new MongoClient(url, { serverSelectionTimeoutMS: 2000, retryReads: false });
  const check = () => passing(mongodb(client.db('shop')), Unique('users', 'email'), ['a']);
  expect(await check()).toEqual(['a']);
  await stop();
  await expect(check()).rejects.toMatchObject({
    name: expect.stringMatching(/^Mongo(?:Network|ServerSelection)Error$/),
  });
  await client.close();
});
