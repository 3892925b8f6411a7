// Makes the new mongod at MONGODB_URL a replica set of one member, and creates the user that the URL names.
// A server with no users allows both from its own machine.
import { setTimeout } from 'node:timers/promises';
import { MongoClient } from 'mongodb';

const { host, username, password } = new URL(process.env.MONGODB_URL);
const client = new MongoClient(`mongodb://${host}/?directConnection=true`);
const admin = client.db('admin');

try {
  await admin.command({ replSetInitiate: { _id: 'tests', members: [{ _id: 0, host }] } });
  const deadline = Date.now() + 60_000;
  while (!(await admin.command({ hello: 1 })).isWritablePrimary) {
    if (Date.now() > deadline) throw new Error('mongod did not become the primary');
    await setTimeout(100);
  }
  await admin.command({ createUser: username, pwd: password, roles: ['root'] });
} finally {
  await client.close();
}
