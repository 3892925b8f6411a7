import { DefinitionError } from '../../model/errors/definition-error';
import type { MongoDatabase, MongoOptions } from './driver';

/** Runs a pipeline. `most` is the number of documents that it can give, so that they all come in the first answer. */
export type Aggregate = (pipeline: object[], most?: number) => Promise<Record<string, unknown>[]>;

/** Each session's last unfinished command. It is kept by session, since an adapter may be made anew for each call. */
const lastCommands = new WeakMap<object, Promise<unknown>>();

export function aggregateOn(
  collection: ReturnType<MongoDatabase['collection']>,
  options: Pick<MongoOptions, 'collation' | 'session'>,
): Aggregate {
  return (pipeline, most = 1) => {
    // A client with the option `raw` would answer with bytes. A batch that is full leaves its cursor open.
    const send = (): ReturnType<Aggregate> =>
      collection.aggregate(pipeline, { ...options, raw: false, batchSize: most + 1 }).toArray();
    return options.session ? inTurn(options.session, send) : send();
  };
}

/**
 * The rules of a payload run together, but a session takes one command at a time. A command that overtakes the first
 * one of a transaction is refused, as the server does not know that transaction yet.
 *
 * If a command fails, those that wait fail with it. Sent later, they could land in the caller's next transaction.
 */
function inTurn<Result>(session: object, send: () => Promise<Result>): Promise<Result> {
  const result = (lastCommands.get(session) ?? Promise.resolve()).then(send).finally(() => {
    if (lastCommands.get(session) === result) lastCommands.delete(session);
  });
  lastCommands.set(session, result);
  return result;
}

export function unreadable(): never {
  throw new DefinitionError("the database's answer cannot be read; the connection must give its documents unchanged");
}
