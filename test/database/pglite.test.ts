import { PGlite } from '@electric-sql/pglite';
import { Exists } from 'dtogate';
import { postgres } from 'dtogate/database';
import { passing, using } from './contract/backend';
import { postgresBackend, postgresContract } from './contract/postgres';
import { emptyDataFolder } from '../support/pglite/data-folder.cjs';

// Its types are declared only for ESM.
const { citext } = require('@electric-sql/pglite/contrib/citext');

let db: PGlite;

const backend = using(() => {
  db = new PGlite({ extensions: { citext }, loadDataDir: emptyDataFolder() });
  return postgresBackend(db, {
    close: () => db.close(),
    // A transaction is a connection that ends, and is much quicker to make than a second database.
    fragile: () =>
      new Promise((resolve) => {
        const ended: Promise<void> = db.transaction(
          (transaction) =>
            new Promise<void>((end) => resolve({ database: postgres(transaction), cut: () => (end(), ended) })),
        );
      }),
  });
});

postgresContract(backend);

test('a type that only the server can read is compared as that type', async () => {
  await backend().run("CREATE TABLE devices AS SELECT '08:00:2b:01:02:03'::macaddr AS mac");
  expect(await passing(postgres(db), Exists('devices', 'mac'), ['08-00-2B-01-02-03', 'abc'])).toEqual([
    '08-00-2B-01-02-03',
  ]);
});
