import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import createClient from 'openapi-fetch';
import { expectValid } from '../openapi/valid';
import { compileErrors, PROJECT, ts } from '../support/compile';
import { useSample } from './support';

const { send, url } = useSample('shop');

let document: any;
beforeAll(async () => void (document = (await send('GET', '/openapi.json')).body));

test('the document is valid, whole in itself, and has every route', async () => {
  await expectValid(document);
  expect(JSON.stringify(document)).not.toMatch(/"\$ref":"[^#]/);
  expect(Object.keys(document.paths)).toEqual([
    '/customers',
    '/customers/{id}',
    '/customers/{id}/avatar',
    '/orders',
    '/products',
  ]);
});

test('Swagger UI loads only files that the shop serves, and has no online validator', async () => {
  const { body: page } = await send('GET', '/docs');
  expect(page).toContain('validatorUrl: null');
  const assets = [...page.matchAll(/(?:href|src)="(.*?)"/g)].map(([, path]) => path);
  expect(assets).toEqual(['/docs/favicon-32x32.png', '/docs/swagger-ui.css', '/docs/swagger-ui-bundle.js']);
  for (const path of assets) expect((await send('GET', path)).status).toBe(200);
});

describe('a client typed by openapi-typescript', () => {
  const CLIENT = `
    async function shopping(shop: import('openapi-fetch').Client<paths>) {
      const email = 'typed@example.com';
      const password = 'a long pot of tea';
      const made = await shop.POST('/customers', { body: { email, name: 'Kiosk', password, passwordConfirmation: password } });
      const params = { path: { id: made.data!.id } };
      const changed = await shop.PATCH('/customers/{id}', { params, body: { newsletter: true } });
      const pots = await shop.GET('/products', { params: { query: { category: ['pots'], sort: 'cents' } } });
      const lines = pots.data!.map(({ id }) => ({ productId: id }));
      const order = await shop.POST('/orders', { body: { email, lines, payment: { method: 'card', token: 'tok_1' } } });
      const refused = await shop.POST('/orders', { body: { email, lines, payment: { method: 'debit', iban: 'DE00' } } });
      return [changed.data?.newsletter, order.data?.totalCents, refused.error?.errors[0].field];
    }`;

  test('compiles, while each wrong call does not', () => {
    const cli = 'node_modules/openapi-typescript/bin/cli.js';
    const types = execFileSync(process.execPath, [cli, '--default-non-nullable=false'], {
      cwd: PROJECT,
      input: JSON.stringify(document),
      encoding: 'utf8',
    });
    const wrong = (from: string, to: string) => types + CLIENT.replace(from, to);
    const errors = compileErrors({
      right: types + CLIENT,
      category: wrong("['pots']", "['beer']"),
      confirmation: wrong(', passwordConfirmation: password', ''),
      password: wrong('changed.data?.newsletter', 'changed.data?.password'),
      payment: wrong("method: 'card'", "method: 'debit'"),
    });
    expect(errors).toEqual([
      expect.stringMatching(/^category:.*"beer"/),
      expect.stringMatching(/^confirmation:.*'passwordConfirmation' is missing/),
      expect.stringMatching(/^password:.*'password' does not exist/),
      expect.stringMatching(/^payment:.*'token' does not exist/),
    ]);
  });

  test('calls the running shop', async () => {
    const shopping = runInNewContext(`${ts.transpile(CLIENT, { target: ts.ScriptTarget.ES2022 })}; shopping;`);
    expect(await shopping(createClient({ baseUrl: url() }))).toEqual([true, 2400 + 5900, 'payment.iban']);
  });
});
