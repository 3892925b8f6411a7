import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { runInNewContext } from 'node:vm';
import { buildOpenApi } from 'dtogate/openapi';
import createClient from 'openapi-fetch';
import { createKoaServer } from 'routing-controllers';
import { compileWithAjv } from '../json-schema/ajv';
import { compileErrors, PROJECT, ts } from '../support/compile';
import { SHOP } from './shop';

const document = buildOpenApi(SHOP);

/** Prints the types for the document on its input, with `Blob` for a file. */
const GENERATE = `
  import { readFileSync } from 'node:fs';
  import openapiTS, { astToString } from 'openapi-typescript';
  import ts from 'typescript';
  const transform = ({ format }) => (format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined);
  console.log(astToString(await openapiTS(JSON.parse(readFileSync(0, 'utf8')), { transform })));
`;

const CLIENT = `
  async function use(client: import('openapi-fetch').Client<paths>) {
    const lines = [{ sku: 'A', qty: 1 }];
    const e_mail = 'ann@example.com';
    const made = await client.POST('/api/orders', {
      body: { e_mail, lines, payment: { kind: 'card', token: 't' }, gift: true, note: 'Hi', due: '2024-01-31' },
    });
    const payment = made.data?.payment;
    const token: string | undefined = payment?.kind === 'card' ? payment.token : undefined;
    const refused = await client.PATCH('/api/orders/{id}', { params: { path: { id: 1 } }, body: { e_mail: 'no', due: null } });
    const found = await client.GET('/api/orders', {
      params: { query: { status: ['new', 'paid'], total: { min: 5 } }, header: { 'X-Tenant': 'a' } },
    });
    const form = new FormData();
    const photo = new Blob([Buffer.from('iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==', 'base64')]);
    const sent = await client.POST('/api/orders/{id}/files', {
      params: { path: { id: '1' } },
      body: { photo },
      bodySerializer: (body) => (form.append('photo', body.photo, 'dot.png'), form),
    });
    return {
      made: made.data,
      token,
      rule: refused.error?.errors[0].rule,
      error: refused.error,
      search: found.data?.[0].sku,
      sent: sent.data,
    };
  }

  function misuse(client: import('openapi-fetch').Client<paths>) {
    const order = { e_mail: 'ann@example.com', lines: [] };
    // @ts-expect-error
    client.POST('/api/orders', { body: { lines: [] } });
    // @ts-expect-error
    client.POST('/api/orders', { body: { ...order, lines: [{ sku: 'A', qty: '1' }] } });
    // @ts-expect-error
    client.POST('/api/orders', { body: { ...order, payment: { kind: 'card' } } });
    // @ts-expect-error
    client.GET('/api/orders', { params: { query: { status: ['old'] }, header: { 'X-Tenant': 'a' } } });
    // @ts-expect-error
    client.POST('/api/orders/{id}/files', { params: { path: { id: '1' } }, body: { photo: 'dot.png' } });
  }
`;

test('openapi-typescript makes types that allow right calls and refuse wrong ones', () => {
  const types = execFileSync(process.execPath, ['--input-type=module', '-e', GENERATE], {
    cwd: PROJECT,
    input: JSON.stringify(document),
    encoding: 'utf8',
  });
  expect(compileErrors({ client: types + CLIENT })).toEqual([]);
});

test('those calls work on the real server, whose answers fit the document', async () => {
  const server = createKoaServer({ controllers: SHOP.controllers, routePrefix: SHOP.routePrefix }).listen(
    0,
    '127.0.0.1',
  );
  await once(server, 'listening');
  try {
    const use = runInNewContext(`${ts.transpile(CLIENT, { target: ts.ScriptTarget.ES2022 })}; use;`, {
      Blob,
      Buffer,
      FormData,
    });
    const answers = await use(createClient({ baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }));
    expect(answers).toMatchObject({ token: 't', rule: 'email', sent: { size: 70 } });
    expect(JSON.parse(answers.search)).toEqual({ page: 1, status: ['new', 'paid'], total: { min: 5 } });

    const definitions = JSON.parse(
      JSON.stringify(document.components.schemas).replaceAll('components/schemas', 'definitions'),
    );
    const fits = (name: string) =>
      compileWithAjv({ definitions, allOf: [{ $ref: `#/definitions/${name}` }] }, 'openapi-3.0');
    expect([fits('OrderOutput')(answers.made), fits('ValidationError')(answers.error)]).toEqual([true, true]);
  } finally {
    server.close();
    server.closeAllConnections();
  }
});
