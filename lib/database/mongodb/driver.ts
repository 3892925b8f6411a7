import { DefinitionError } from '../../model/errors/definition-error';
import { isObjectId } from '../values';

/** The part of the driver's `Db` that is used. A Mongoose connection has it too. */
export interface MongoDatabase {
  collection(name: string): {
    aggregate(pipeline: object[], options: object): { toArray(): Promise<Record<string, unknown>[]> };
  };
}

/** The options of `mongodb`. */
export interface MongoOptions {
  /** The collation to compare with, where a unique index has another than its collection. */
  collation?: object;
  /** The `ClientSession` of an open transaction. */
  session?: object;
  /** The driver's class. It is needed only if the client has a `pkFactory` that makes other ids. */
  ObjectId?: new (hex: string) => unknown;
  /** The driver's class. It is needed only for fields that hold binary UUIDs, and never with Mongoose. */
  UUID?: new (text: string) => unknown;
}

type Classes = Pick<MongoOptions, 'ObjectId' | 'UUID'>;

/** What the adapter needs of a `Db` or of a Mongoose connection. */
export interface Driver {
  collection(name: string): Promise<ReturnType<MongoDatabase['collection']>>;
  objectId(hex: string): unknown;
  readonly UUID: MongoOptions['UUID'];
}

interface MongooseConnection {
  readonly base: { readonly mongo: Required<Classes> };
  readonly db: MongoDatabase | undefined;
  readonly models: Readonly<Record<string, { collection: { name: string } }>>;
  asPromise(): Promise<unknown>;
}

/** The driver refuses the ids of another copy of itself, so classes that are not given come from the connection. */
export function driverOf(db: MongoDatabase, given: Classes): Driver {
  const mongoose = isMongoose(db) ? db : undefined;
  let ObjectId = given.ObjectId ?? mongoose?.base.mongo.ObjectId;
  return {
    collection: async (name) => (mongoose ? await dbOf(mongoose, name) : db).collection(name),
    objectId: (hex) => new (ObjectId ??= objectIdClassOf(db))(hex),
    UUID: given.UUID ?? mongoose?.base.mongo.UUID,
  };
}

function isMongoose(db: MongoDatabase): db is MongoDatabase & MongooseConnection {
  const { asPromise, base } = db as Partial<MongooseConnection>;
  return typeof asPromise === 'function' && base?.mongo !== undefined;
}

/** Mongoose's own collections give no cursor until it has connected, so this waits for the driver's `Db`. */
async function dbOf(connection: MongooseConnection, name: string): Promise<MongoDatabase> {
  const { models } = connection;
  if (Object.hasOwn(models, name) && !Object.values(models).some(({ collection }) => collection.name === name)) {
    throw new DefinitionError(`"${name}" is a Mongoose model; name its collection, "${models[name].collection.name}"`);
  }
  if (connection.db === undefined) await connection.asPromise();
  if (connection.db !== undefined) return connection.db;
  throw new DefinitionError('the Mongoose connection is not open; call connect() before validating');
}

function objectIdClassOf(db: MongoDatabase): NonNullable<MongoOptions['ObjectId']> {
  const id = (db as { s?: { pkFactory?: { createPk?(): unknown } } }).s?.pkFactory?.createPk?.();
  if (isObjectId(id)) return id.constructor as NonNullable<MongoOptions['ObjectId']>;
  throw new DefinitionError(
    "this connection does not make ObjectIds; pass the driver's class: mongodb(db, { ObjectId })",
  );
}
