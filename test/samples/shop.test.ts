import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { png } from '../files/support';
import { launch } from './launch.cjs';
import { denial, useSample } from './support';

const TMPDIR = mkdtempSync(join(tmpdir(), 'dtogate-samples-'));
const { send, tryPrinted, url } = useSample('shop', { TMPDIR });
afterAll(() => rmSync(TMPDIR, { recursive: true }));

const GERMAN = { 'accept-language': 'de-CH, en;q=0.5' };
const password = 'a long pot of tea';

const signUp = (email: string, more = {}, headers = {}) =>
  send('POST', '/customers', { email, name: 'Café', password, passwordConfirmation: password, ...more }, headers);

test('the printed requests give what they say, more than once', () => {
  const [good, bad] = tryPrinted();
  expect(good.body).toMatchObject({ email: 'buyer@example.com', paidBy: 'card', totalCents: 1300 });
  expect(denial(bad)).toEqual([
    422,
    'email:email',
    'lines.0.productId:exists',
    'lines.0.quantity:between',
    'payment.method:union',
  ]);
  expect(tryPrinted()[0].body.id).toBe(good.body.id + 1);
});

describe('sign-up', () => {
  test('stores a clean customer, and sends back nothing of the password', async () => {
    const made = await signUp(' New@Example.com ', { id: 777, avatar: 'mine.png' });
    const customer = { id: 1, email: 'new@example.com', name: 'Café', phone: null, newsletter: false, avatar: null };
    expect(made).toEqual({ status: 201, body: customer });
    expect(await send('GET', '/customers/1')).toEqual({ status: 200, body: customer });
  });

  test('reports every mistake at once', async () => {
    await signUp('taken@example.com');
    const answer = await signUp('TAKEN@example.com', { name: 'a\0b', password: 'short' });
    expect(denial(answer)).toEqual([422, 'email:unique', 'name:printable', 'password:password', 'password:confirmed']);
  });

  // Hashing lies between the rule and the insert, so requests that are sent together all pass the rule.
  test.each([
    ['en', {}],
    ['de', GERMAN],
  ])('those who lose a race get the answer of one who comes later (%s)', async (language, headers) => {
    const attempt = () => signUp(`race-${language}@example.com`, {}, headers);
    const answers = await Promise.all([attempt(), attempt(), attempt(), attempt()]);
    const late = await attempt();
    expect(denial(late)).toEqual([422, 'email:unique']);
    expect(answers.filter(({ status }) => status !== 201)).toEqual([late, late, late]);
  });

  test("speaks German on request, also in the shop's own rule", async () => {
    const { body } = await signUp('taken@example.com', { name: '\ud800' }, GERMAN);
    expect(body.errors.map(({ message }) => message)).toEqual([
      'email ist bereits vergeben',
      'name darf keine Steuerzeichen enthalten',
    ]);
  });
});

describe('PATCH', () => {
  test('changes what is sent, clears with null, and applies no default', async () => {
    const { body: before } = await signUp('patch@example.com', { newsletter: true, phone: '+12025550123' });
    const patch = (changes: object) => send('PATCH', `/customers/${before.id}`, changes);
    expect((await patch({})).body).toEqual(before);
    expect((await patch({ name: ' Kiosk ', email: before.email })).body).toEqual({ ...before, name: 'Kiosk' });
    expect((await patch({ phone: null, avatar: 'x.png' })).body).toEqual({ ...before, name: 'Kiosk', phone: null });

    await signUp('other@example.com');
    expect(denial(await patch({ email: 'other@example.com', name: null }))).toEqual([
      422,
      'email:unique',
      'name:required',
    ]);
  });

  test.each([
    ['999', [404, 'id:exists']],
    ['99999999999', [404, 'id:exists']],
    ['me', [422, 'id:integer']],
  ])('refuses the id %s', async (id, expected) => {
    expect(denial(await send('PATCH', `/customers/${id}`, {}))).toEqual(expected);
  });
});

describe('orders', () => {
  const order = (lines: object[], payment: object) =>
    send('POST', '/orders', { email: 'a@example.com', lines, payment });

  test('are priced by the catalogue', async () => {
    const { body } = await order([{ productId: 2, quantity: 3, cents: 1 }, { productId: 4 }], {
      method: 'debit',
      iban: 'de89 3704 0044 0532 0130 00',
    });
    expect(body).toEqual({
      id: expect.any(Number),
      email: 'a@example.com',
      lines: [
        { productId: 2, quantity: 3 },
        { productId: 4, quantity: 1 },
      ],
      paidBy: 'debit',
      totalCents: 3 * 890 + 2400,
    });
  });

  test('refuse a product that is sold out, a repeated one, and the fields of another payment', async () => {
    expect(denial(await order([{ productId: 3 }], { method: 'debit', token: 't' }))).toEqual([
      422,
      'lines.0.productId:exists',
      'payment.iban:required',
    ]);
    expect(denial(await order([{ productId: 1 }, { productId: 1 }], { method: 'card', token: 't' }))).toEqual([
      422,
      'lines:distinct',
    ]);
  });
});

describe('products', () => {
  test('the service has cleaned the feed', async () => {
    const { body } = await send('GET', '/products?search=SENCHA');
    expect(body).toEqual([{ id: 2, name: 'Sencha, 100 g', category: 'tea', cents: 890, available: true }]);
  });

  test.each([
    ['', [1, 5, 4, 3, 2, 6]],
    ['category=pots,cups&sort=cents', [6, 4, 5]],
    ['category=pots&category=cups&minCents=1101&maxCents=2400', [4]],
    ['sort=cents&perPage=2&page=2', [6, 3]],
    ['search=%25', []],
  ])('?%s', async (query, ids) => {
    expect((await send('GET', `/products?${query}`)).body.map(({ id }) => id)).toEqual(ids);
  });

  test('a bad query names each of its mistakes', async () => {
    const answer = await send('GET', '/products?search=%00&category=tea,beer&minCents=9&maxCents=8&page=1.5');
    expect(denial(answer)).toEqual([
      422,
      'search:printable',
      'category.1:in',
      'maxCents:greaterThanOrEqual',
      'page:integer',
    ]);
  });
});

describe('avatars', () => {
  const stored = () =>
    readdirSync(
      join(
        TMPDIR,
        readdirSync(TMPDIR).find((name) => name.startsWith('tea-shop-'))!,
      ),
    );

  function upload(id: number, content: Buffer | string) {
    const form = new FormData();
    form.append('avatar', new Blob([content], { type: 'image/png' }), 'page.html');
    return send('PUT', `/customers/${id}/avatar`, form);
  }

  test('one is served by a name of the shop, and only the latest valid one is kept', async () => {
    const { id } = (await signUp('avatar@example.com')).body;
    await upload(id, png(32, 32));
    const { avatar } = (await upload(id, png(64, 64))).body;
    const served = await fetch(url(avatar));
    expect(served.headers.get('content-type')).toBe('image/png');
    expect(Buffer.from(await served.arrayBuffer())).toEqual(png(64, 64));

    expect(denial(await upload(id, '<p>Hello</p>'))).toEqual([422, 'avatar:mime']);
    expect(denial(await upload(id, png(8, 8)))).toEqual([422, 'avatar:dimensions']);
    expect(denial(await upload(id, Buffer.concat([png(32, 32)], 2 ** 20 + 1)))).toEqual([422, 'avatar:fileSize']);
    expect(denial(await upload(999, png(32, 32)))).toEqual([404, 'id:exists']);
    expect(stored().map((name) => `/avatars/${name}`)).toEqual([avatar]);
  });

  test.each(['/avatars/none.png', '/docs/..%2Fkoa%2Fpackage.json'])('%s is not found', async (path) => {
    expect((await send('GET', path)).status).toBe(404);
  });

  test('their folder goes with Ctrl-C', async () => {
    const own = mkdtempSync(join(TMPDIR, 'second-'));
    const shop = await launch('shop', { env: { TMPDIR: own } });
    const whileOpen = readdirSync(own);
    await shop.stop('SIGINT');
    expect([whileOpen, readdirSync(own)]).toEqual([[expect.stringMatching(/^tea-shop-/)], []]);
  });
});
