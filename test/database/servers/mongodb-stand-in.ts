// Enough of MongoDB's wire protocol for the real driver to talk to. Pipelines are run by mingo, another
// implementation of the query language. A collation is only imitated, by folding letter case.
import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { aggregate } from 'mingo';
import { BSON, Long, type Document } from 'mongodb';

const OP_REPLY = 1;
const OP_QUERY = 2004;
const OP_MSG = 2013;
const HEADER = 16;

export async function startStandIn(): Promise<{ url: string; stop(): Promise<unknown> }> {
  const collections = new Map<string, { documents: Document[]; collation?: Document }>();

  function answer(command: Document): Document {
    const [verb, name] = Object.entries(command)[0];
    switch (verb.toLowerCase()) {
      case 'hello':
      case 'ismaster':
        return {
          ismaster: true,
          isWritablePrimary: true,
          minWireVersion: 0,
          maxWireVersion: 17,
          maxBsonObjectSize: 2 ** 24,
          maxWriteBatchSize: 100_000,
          logicalSessionTimeoutMinutes: 30,
        };
      case 'create':
        collections.set(name, { documents: [], collation: command.collation });
        return {};
      case 'insert':
        collections.get(name)!.documents.push(...command.documents);
        return { n: command.documents.length };
      case 'aggregate': {
        const { documents = [], collation } = collections.get(name) ?? {};
        const isCaseless = (command.collation ?? collation)?.strength < 3;
        const results = runPipeline(comparable(documents, isCaseless), comparable(command.pipeline, isCaseless));
        return { cursor: { id: Long.ZERO, ns: `${command.$db}.${name}`, firstBatch: results } };
      }
      case 'createindexes':
      case 'dropdatabase':
      case 'endsessions':
        return {};
      default:
        return { ok: 0, code: 59, errmsg: `no such command: ${verb}` };
    }
  }

  const sockets = new Set<Socket>();
  const server = createServer((socket) => {
    sockets.add(socket);
    let pending = Buffer.alloc(0);
    socket.on('error', () => socket.destroy());
    socket.on('data', (chunk: Buffer) => {
      pending = Buffer.concat([pending, chunk]);
      while (pending.length >= HEADER && pending.length >= pending.readInt32LE(0)) {
        socket.write(reply(pending.subarray(0, pending.readInt32LE(0)), answer));
        pending = pending.subarray(pending.readInt32LE(0));
      }
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `mongodb://127.0.0.1:${(server.address() as AddressInfo).port}/?directConnection=true`,
    stop() {
      for (const socket of sockets) socket.destroy();
      return once(server.close(), 'close');
    },
  };
}

/** mingo's own `$facet` copies every document for every facet, which takes minutes. */
function runPipeline(documents: Document[], pipeline: Document[]): Document[] {
  return pipeline.reduce<Document[]>((input, stage) => {
    if (!stage.$facet) return aggregate(input, [stage]);
    const facets = Object.entries<Document[]>(stage.$facet);
    return [Object.fromEntries(facets.map(([name, stages]) => [name, aggregate(input, stages)]))];
  }, documents);
}

/** The driver greets with the legacy OP_QUERY, and then sends OP_MSG with one section. */
function reply(message: Buffer, answer: (command: Document) => Document): Buffer {
  const isLegacy = message.readInt32LE(12) === OP_QUERY;
  const start = isLegacy ? message.indexOf(0, HEADER + 4) + 9 : HEADER + 5;
  const command = BSON.deserialize(message.subarray(start, start + message.readInt32LE(start)));
  const body = BSON.serialize({ ok: 1, ...answer(command) });
  const head = Buffer.alloc(HEADER + (isLegacy ? 20 : 5));
  head.writeInt32LE(head.length + body.length, 0);
  head.writeInt32LE(message.readInt32LE(4), 8);
  head.writeInt32LE(isLegacy ? OP_REPLY : OP_MSG, 12);
  if (isLegacy) head.writeInt32LE(1, HEADER + 16);
  return Buffer.concat([head, body]);
}

/** A copy in which values that the server holds equal are equal to mingo. */
function comparable(value: any, isCaseless: boolean): any {
  if (typeof value === 'string') return isCaseless && !value.startsWith('$') ? value.toLowerCase() : value;
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (value._bsontype === 'Binary') return `\0Binary ${value.sub_type} ${value.toString('hex')}`;
  if (value._bsontype) return `\0${value._bsontype} ${value}`;
  // Binary data has become text with a mark, so its type is asked for by that mark.
  if (value.$type === 'binData') return { $regex: '^\0Binary ' };
  if (Array.isArray(value)) return value.map((item) => comparable(item, isCaseless));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, comparable(item, isCaseless)]));
}
