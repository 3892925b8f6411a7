// What only a real server shows: transactions, cursors, the size of a command, and how much is read.
import { MongoClient, type Db } from 'mongodb';
import { Exists, IsString, Unique, validateClass } from 'dtogate';
import { mongodb } from 'dtogate/database';
import { asyncFailures } from '../../support';
import { passing, upTo } from '../contract/backend';
import { newDatabaseName, serverUrl } from './environment';
import { describeOnRealServer } from './mongodb-servers';

const MB = 2 ** 20;
const CASELESS = { locale: 'en', strength: 2 };

class Signup {
  @IsString() @Unique('users') email!: string;
  @IsString() @Unique('users') handle!: string;
  @IsString() @Unique('users') phone!: string;
  @IsString() @Exists('users', 'handle') sponsor!: string;
}

const SIGNUP = { email: 'bob@example.com', handle: 'bob', phone: '2', sponsor: 'ann' };

describeOnRealServer('a real MongoDB server', () => {
  let client: MongoClient;
  let db: Db;
  let sent: string[] = [];
  let [running, mostRunning] = [0, 0];

  beforeAll(async () => {
    client = new MongoClient(serverUrl('MONGODB_URL'), { monitorCommands: true });
    client.on('commandStarted', ({ commandName }) => {
      sent.push(commandName);
      mostRunning = Math.max(mostRunning, ++running);
    });
    client.on('commandSucceeded', () => running--).on('commandFailed', () => running--);
    db = client.db(newDatabaseName());
    await db.collection('users').insertOne({ email: 'ann@example.com', handle: 'ann', phone: '1' });
  });
  beforeEach(() => {
    sent = [];
    mostRunning = 0;
  });
  afterAll(async () => {
    await db.dropDatabase();
    await client.close();
  });

  describe('transactions', () => {
    test("a payload's rules can be the first to use a transaction", async () => {
      for (let round = 0; round < 20; round++) {
        await client.withSession(async (session) => {
          session.startTransaction();
          expect(await asyncFailures(Signup, SIGNUP, { database: mongodb(db, { session }) })).toEqual([]);
          await session.commitTransaction();
        });
      }
      expect(mostRunning).toBe(1);
    });

    test('two adapters on one session take turns, and with no session nothing waits', async () => {
      const check = (session?: object) => asyncFailures(Signup, SIGNUP, { database: mongodb(db, { session }) });
      await client.withSession(async (session) => {
        session.startTransaction();
        expect(await Promise.all([check(session), check(session)])).toEqual([[], []]);
      });
      expect(mostRunning).toBe(1);

      // The pool needs idle connections for commands to overlap.
      for (let round = 0; round < 20 && mostRunning === 1; round++) expect(await check()).toEqual([]);
      expect(mostRunning).toBeGreaterThan(1);
    });

    test("a transaction's own writes count, and only in it", async () => {
      await client.withSession(async (session) => {
        session.startTransaction();
        await db.collection('users').insertOne({ handle: 'bob' }, { session });
        expect(await asyncFailures(Signup, SIGNUP, { database: mongodb(db, { session }) })).toEqual(['handle:unique']);
        expect(await asyncFailures(Signup, SIGNUP, { database: mongodb(db) })).toEqual([]);
      });
    });

    test('the commands that wait behind a failed one are not sent, and the session can be used again', async () => {
      await client.withSession(async (session) => {
        session.startTransaction();
        const database = mongodb(db, { session, collation: { locale: 'nowhere' } });
        await expect(validateClass(Signup, SIGNUP, { database })).rejects.toMatchObject({ codeName: 'BadValue' });
        await session.abortTransaction();
        expect(sent).toEqual(['aggregate', 'abortTransaction']);

        session.startTransaction();
        expect(await asyncFailures(Signup, SIGNUP, { database: mongodb(db, { session }) })).toEqual([]);
      });
    });
  });

  describe('more than the 16 MB of a command', () => {
    /** The indexes of the values that pass, since the values are too long for a failed test to print. */
    async function pass(rule: unknown, values: string[]): Promise<number[]> {
      const passed = await passing(mongodb(db), rule, values);
      return passed.map((value) => values.indexOf(value as string));
    }
    const long = (start: string, bytes: number) => start.padEnd(bytes, '-');

    beforeAll(async () => {
      await db.collection('texts').insertMany([{ body: long('held', 9 * MB) }, { body: 'short' }]);
      await db.createCollection('caseless', { collation: CASELESS });
    });

    test('many values are looked up, and their size is counted in bytes', async () => {
      const values = upTo(300).map((n) => n + '€'.repeat(10_000));
      await db.collection('euros').insertMany([{ body: values[0] }, { body: values[299] }]);
      expect(await pass(Unique('euros', 'body'), values)).toEqual(upTo(298));
    });

    test('repeats are found under the collation, however far apart', async () => {
      const starts = ['a', 'b', 'c', 'd', 'B', 'e', 'A', 'D', 'E'];
      const values = starts.map((start) => long(start, 2 * MB));
      expect(await pass(Unique('caseless', 'body'), values)).toEqual([0, 1, 2, 3, 5]);
    });

    test('a value that fills most of a command is looked up', async () => {
      const values = [long('held', 9 * MB), long('new', 9 * MB), long('new', 16 * MB - 1), 'short', 'new'];
      expect(await pass(Exists('texts', 'body'), values)).toEqual([0, 3]);
      expect(await pass(Unique('texts', 'body'), values)).toEqual([1, 2, 4]);
    });

    test('short values are compared with each other beside one that no command has room for', async () => {
      expect(await pass(Unique('caseless', 'body'), ['a', 'A', long('b', 16 * MB)])).toEqual([0, 2]);
    });

    test('a long value can repeat a short one, since a collation ignores control characters', async () => {
      expect(await pass(Unique('caseless', 'body'), ['a', 'A'.padEnd(7.5 * MB, '\x01')])).toEqual([0]);
    });

    test('what no document can hold is not found, and leaves no document out', async () => {
      const [huge, half] = [long('huge', 18 * MB), long('held', 9 * MB)];
      expect(await pass(Exists('texts', 'body'), [huge, 'short'])).toEqual([1]);
      expect(await pass(Unique('texts', 'body'), [huge, 'short', huge, 'new'])).toEqual([0, 3]);
      expect(await pass(Exists('texts', 'body', { where: () => ({ title: half }) }), [half])).toEqual([]);
      expect(await pass(Unique('texts', 'body', { ignore: () => huge }), ['short', 'new'])).toEqual([1]);
      expect(await pass(Unique('texts', 'body', { ignore: () => half }), [half])).toEqual([]);
      expect(await pass(Unique('texts', 'body', { ignore: () => half, idColumn: 'body' }), [half])).toEqual([0]);
    });
  });

  test('repeats among more values than the 101 of a first batch need no cursor', async () => {
    expect(await passing(mongodb(db), Unique('users', 'rank'), upTo(300))).toEqual(upTo(300));
    expect(sent).toEqual(['aggregate', 'aggregate']);
  });

  test('repeats are found in a collection that does not exist yet', async () => {
    const database = mongodb(db, { collation: CASELESS });
    expect(await passing(database, Unique('never_made', 'name'), ['a', 'b', 'A'])).toEqual(['a', 'b']);
  });

  test('one value is looked up by reading one document, however many hold it', async () => {
    await db.collection('members').insertMany(upTo(1000).map(() => ({ team: 1 })));
    await db.collection('members').createIndex({ team: 1 });
    await db.command({ profile: 2 });
    expect(await passing(mongodb(db), Exists('members', 'team'), [1])).toEqual([1]);
    await db.command({ profile: 0 });
    const queries = await db.collection('system.profile').find({ 'command.aggregate': 'members' }).toArray();
    expect(queries.map(({ docsExamined }) => docsExamined)).toEqual([1]);
  });
});
