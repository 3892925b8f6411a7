import { randomUUID } from 'node:crypto';
import { Mongoose, Schema, type ClientSession, type Connection } from 'mongoose';
import { DefinitionError, Exists, IsString, Unique } from 'dtogate';
import { asyncFailures } from '../../../support';
import { passing } from '../../contract/backend';
import { onMongodb } from '../build/recipes/mongoose';
import { newDatabaseName, serverUrl } from '../environment';
import { describeOnRealServer, mongoServers } from '../mongodb-servers';

describe.each(mongoServers)('Mongoose on %s', (_, start) => {
  const mongoose = new Mongoose();
  const dbName = newDatabaseName();
  const [token, joinedAt] = [randomUUID(), new Date()];
  const User = mongoose.model('User', new Schema({ email: String, token: Schema.Types.UUID, joinedAt: Date }));
  // Applications configure before they connect.
  const database = onMongodb(mongoose.connection);
  let server: Awaited<ReturnType<typeof start>>;
  let id: string;

  beforeAll(async () => {
    server = await start();
    await mongoose.connect(server.url, { dbName, monitorCommands: true });
    await User.init();
    id = (await User.create({ email: 'ann@example.com', token, joinedAt })).id;
  });
  afterAll(async () => {
    await mongoose.connection.dropDatabase();
    await mongoose.disconnect();
    await server.stop();
  });

  test('text, ObjectIds, UUIDs and dates are found', async () => {
    const emails = ['ann@example.com', 'bob@example.com', 'bob@example.com'];
    expect(await passing(database, Unique('users', 'email'), emails)).toEqual([emails[1]]);
    expect(await passing(database, Exists('users', '_id'), [id, 'ab'.repeat(12), 'abc'])).toEqual([id]);
    expect(await passing(database, Exists('users', '_id', { where: { joinedAt } }), [id])).toEqual([id]);
    const other = randomUUID();
    expect(await passing(database, Unique('users', 'token'), [token, other, other.toUpperCase()])).toEqual([other]);
    for (const ignore of [id, new mongoose.Types.ObjectId(id)]) {
      expect(await passing(database, Unique('users', 'email', { ignore }), [emails[0]])).toEqual([emails[0]]);
    }
  });

  test('a connection that is still opening is waited for, and one of useDb works', async () => {
    const opening: Connection = mongoose.createConnection(server.url, { dbName });
    expect(await passing(onMongodb(opening), Exists('users', '_id'), [id])).toEqual([id]);
    expect(await passing(onMongodb(opening.useDb(dbName)), Exists('users', '_id'), [id])).toEqual([id]);
  });

  test("a connection that was never opened, and a model's name, are errors", async () => {
    const unopened = passing(onMongodb(new Mongoose().connection), Unique('users', 'email'), ['a']);
    await expect(unopened).rejects.toThrow('the Mongoose connection is not open');
    const result = passing(database, Unique('User', 'email'), ['ann@example.com']);
    await expect(result).rejects.toThrow('"User" is a Mongoose model; name its collection, "users"');
    for (const wrong of [mongoose, User]) expect(() => onMongodb(wrong as never)).toThrow(DefinitionError);
  });

  test('each command is sent in the session', async () => {
    const session = await mongoose.startSession();
    const sessions: unknown[] = [];
    mongoose.connection.getClient().on('commandStarted', ({ command }) => sessions.push(command.lsid));
    const adapter = onMongodb(mongoose.connection, session);
    expect(await passing(adapter, Unique('users', 'email'), ['ann@example.com', 'a', 'b'])).toEqual(['a', 'b']);
    expect(sessions).toEqual([session.id, session.id]);
    await session.endSession();
  });
});

describeOnRealServer('Mongoose in a transaction', () => {
  const mongoose = new Mongoose();
  const User = mongoose.model('User', new Schema({ email: String, handle: String, phone: String }));

  class Signup {
    @IsString() @Unique('users') email!: string;
    @IsString() @Unique('users') handle!: string;
    @IsString() @Unique('users') phone!: string;
  }

  beforeAll(async () => {
    await mongoose.connect(serverUrl('MONGODB_URL'), { dbName: newDatabaseName() });
    await User.init();
  });
  afterAll(async () => {
    await mongoose.connection.dropDatabase();
    await mongoose.disconnect();
  });

  test('rules can come first, see its writes, and cause no retry', async () => {
    let attempts = 0;
    for (let round = 0; round < 20; round++) {
      const signup = { email: `${round}@example.com`, handle: `user${round}`, phone: `${round}` };
      const check = (session?: ClientSession) =>
        asyncFailures(Signup, signup, { database: onMongodb(mongoose.connection, session) });
      await mongoose.connection.transaction(async (session) => {
        attempts++;
        expect(await check(session)).toEqual([]);
        await User.create([signup], { session });
        expect(await check(session)).toEqual(['email:unique', 'handle:unique', 'phone:unique']);
        expect(await check()).toEqual([]);
      });
    }
    expect([attempts, await User.countDocuments()]).toEqual([20, 20]);
  });
});
