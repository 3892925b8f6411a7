import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { PGlite } from '@electric-sql/pglite';
import express from 'express';
import { Email, Required, Unique } from 'dtogate';
import { postgres } from 'dtogate/database';
import { validate } from 'dtogate/express';
import { emptyDataFolder } from '../support/pglite/data-folder.cjs';

class SaveUser {
  @Required() @Email() @Unique('users', { ignore: ({ request }) => request?.params.id }) email!: string;
}

test("over HTTP, the route's own row is left out, and an outage is a 500", async () => {
  const db = new PGlite({ loadDataDir: emptyDataFolder() });
  await db.exec("CREATE TABLE users AS SELECT 5 AS id, 'five@example.com' AS email");
  const server = express()
    .use(express.json())
    .put('/users{/:id}', validate({ body: SaveUser }, { database: postgres(db) }), (_, response) => void response.end())
    .listen(0, '127.0.0.1');
  await once(server, 'listening');

  async function statusOf(path: string): Promise<number> {
    const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`, {
      method: 'PUT',
      headers: { 'content-type': 'application/json', connection: 'close' },
      body: JSON.stringify({ email: 'five@example.com' }),
    });
    await response.arrayBuffer();
    return response.status;
  }

  try {
    expect(await statusOf('/users/5')).toBe(200);
    for (const path of ['/users', '/users/6', '/users/5abc']) expect(await statusOf(path)).toBe(422);
    await db.close();
    expect(await statusOf('/users/5')).toBe(500);
  } finally {
    server.close();
  }
});
