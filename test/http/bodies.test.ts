import { Each, Integer, IsString } from 'dtogate';
import { ValidatedBody } from 'dtogate/routing-controllers';
import { validate as validateOnKoa } from 'dtogate/koa';
import Koa from 'koa';
import { once } from 'node:events';
import { connect, createServer } from 'node:http2';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { createExpressServer, JsonController, Patch } from 'routing-controllers';
import { DRIVERS } from './drivers';
import { FRAMEWORKS } from './frameworks';
import { serve, type Send, type Sent } from './support';

class Update {
  @IsString() name?: string;
  @Each(Integer()) ids?: number[];
}

@JsonController()
class Users {
  @Patch('/') update(@ValidatedBody() update: Update) {
    return update;
  }
}

const TYPE = 'application/json';
const FORM = 'application/x-www-form-urlencoded';
const JOSE = '{"name":"José"}';

const SERVERS = [
  ...DRIVERS.map((driver) => ({
    name: `a controller on ${driver.name}`,
    start: () => driver.start({ controllers: [Users] }),
  })),
  ...FRAMEWORKS.map(({ name, start, validate }) => ({
    name: `middleware on ${name}`,
    start: () => start({ routes: [['PATCH /', [validate({ body: Update })], ({ body }) => body]] }),
  })),
];

describe.each(SERVERS)('$name', ({ start }) => {
  let send: Send;
  beforeAll(async () => void (send = await start()));

  test.each<[string, Sent]>([
    ['UTF-8', { type: `${TYPE}; charset=UTF-8`, body: JOSE }],
    ['a byte-order mark', { type: TYPE, body: `\ufeff${JOSE}` }],
    ['chunks', { type: TYPE, body: JOSE, chunked: true }],
    ['gzip', { type: TYPE, body: gzipSync(JOSE), headers: { 'content-encoding': 'gzip' } }],
    ['a form', { form: 'name=Jos%C3%A9' }],
    ['a form with a byte-order mark', { form: '\ufeffname=José' }],
  ])('%s gives the clean result', async (_, sent) => {
    expect((await send('PATCH /', sent)).body).toEqual({ name: 'José' });
  });

  test.each(['a \ufffd b', '50%de descuento', 'https://example.com/caf%E9'])(
    '%s is text like any other',
    async (name) => {
      expect((await send('PATCH /', { json: { name } })).body).toEqual({ name });
      if (name.includes('%'))
        expect((await send('PATCH /', { form: `name=${encodeURIComponent(name)}` })).body).toEqual({ name });
    },
  );

  test.each<[string, Sent]>([
    ['text/plain', { type: 'text/plain', body: JOSE }],
    ['application/merge-patch+json', { type: 'application/merge-patch+json', body: JOSE }],
    ['application/xml', { type: 'application/xml; charset=utf-8', body: '<a/>', chunked: true }],
    ['no content type', { body: JOSE }],
  ])('%s, which no parser reads, is a 415', async (named, sent) => {
    const { status, errors, body } = await send('PATCH /', sent);
    expect([status, errors]).toEqual([415, ['body :contentType']]);
    expect(body.errors[0].message).toContain(named);
  });

  test.each<Sent>([
    {},
    { json: {} },
    { type: TYPE, body: '' },
    { type: 'text/plain', body: '' },
    { chunked: true },
    { type: TYPE, chunked: true },
  ])('%j is an empty update', async (sent) => {
    const { status, body } = await send('PATCH /', sent);
    expect([status, body]).toEqual([200, {}]);
  });

  test.each<[string, Sent]>([
    ['Latin-1', { type: TYPE, body: Buffer.from(JOSE, 'latin1') }],
    ['Latin-1 in chunks', { type: TYPE, body: Buffer.from(JOSE, 'latin1'), chunked: true }],
    ['Latin-1 in a form', { form: 'name=Jos%E9' }],
    ['bare Latin-1 in a form', { type: FORM, body: Buffer.from('name=José', 'latin1') }],
    ['UTF-16 in a form', { type: FORM, body: Buffer.from('name=Jose', 'utf16le') }],
  ])('undeclared %s is refused', async (_, sent) => {
    const { status, body } = await send('PATCH /', sent);
    expect([400, 415]).toContain(status);
    expect(body.errors[0].message).toContain('UTF-8');
  });

  test('a form loses nothing after its 1,000th field', async () => {
    const { status, body } = await send('PATCH /', { form: `${'ids=1&'.repeat(1200)}name=last` });
    expect(status === 413 || (body.name === 'last' && body.ids.length === 1200)).toBe(true);
  });
});

describe.each(DRIVERS)('a controller on $name', (driver) => {
  let send: Send;
  beforeAll(async () => void (send = await driver.start({ controllers: [Users] })));

  test.each<[number, string, RegExp, Sent]>([
    [400, 'malformedBody', /not valid JSON$/, { type: TYPE, body: '{"name":"secret' }],
    [413, 'bodySize', /1048576 bytes/, { json: { name: 'x'.repeat(1_100_000) } }],
    [415, 'charset', /iso-8859-1/, { type: `${TYPE}; charset=ISO-8859-1`, body: Buffer.from(JOSE, 'latin1') }],
    [415, 'charset', /utf-16/, { type: TYPE, body: Buffer.from(`\ufeff${JOSE}`, 'utf16le') }],
    [415, 'charset', /utf-16/, { type: TYPE, body: Buffer.from(JOSE, 'utf16le').swap16() }],
    [400, 'contentEncoding', /gzip/, { type: TYPE, body: JOSE, headers: { 'content-encoding': 'gzip' } }],
    [415, 'contentEncoding', /rar/, { type: TYPE, body: JOSE, headers: { 'content-encoding': 'rar' } }],
  ])('answers %i %s', async (status, rule, message, sent) => {
    const reply = await send('PATCH /', sent);
    expect(reply).toMatchObject({ status, errors: [`body :${rule}`] });
    expect(reply.body.errors[0].message).toMatch(message);
  });

  test.each(['; charset=utf8', ';'])('JSON whose content type ends in "%s" is read', async (end) => {
    expect((await send('PATCH /', { type: TYPE + end, body: JOSE })).body).toEqual({ name: 'José' });
  });

  test('JSON that is labelled as a form is no empty update', async () => {
    const { errors } = await send('PATCH /', { type: 'application/x-www-form-urlencoded', body: '{"name":"a"}' });
    expect(errors).toEqual([expect.stringMatching(/^body :(?:malformedBody|contentType)$/)]);
  });

  test('a replacement character that was sent passes in any JSON', async () => {
    expect((await send('PATCH /', { type: TYPE, body: '{ "name": "\ufffd" }' })).body).toEqual({ name: '\ufffd' });
  });

  test('declared UTF-16 is decoded, or refused by name', async () => {
    const { body } = await send('PATCH /', { type: `${TYPE}; charset=utf-16le`, body: Buffer.from(JOSE, 'utf16le') });
    expect(body.name ?? body.errors[0].message).toMatch(driver.name.startsWith('koa') ? /utf-16le/ : /^José$/);
  });
});

test('on Express a form with no parser is a 415', async () => {
  const send = await serve(createExpressServer({ controllers: [Users] }));
  expect((await send('PATCH /', { form: 'name=a' })).errors).toEqual(['body :contentType']);
});

test.each(FRAMEWORKS)('middleware before any parser refuses a body on $name', async ({ start, validate }) => {
  const send = await start({ parsers: false, routes: [['PATCH /', [validate({ body: Update })]]] });
  expect((await send('PATCH /', { json: { name: 5 } })).status).toBe(415);
});

test('a form that koa-body has cut short is refused, though it keeps no raw body', async () => {
  const [{ start, validate }] = FRAMEWORKS;
  const before = [require('koa-body').koaBody()];
  const send = await start({ parsers: false, before, routes: [['PATCH /', [validate({ body: Update })]]] });
  expect((await send('PATCH /', { form: `${'ids=1&'.repeat(1200)}name=last` })).errors).toEqual(['body :bodySize']);
});

test('HTTP/2 needs no length for a body, and lets bare UTF-8 into a query', async () => {
  const app = new Koa()
    .use(validateOnKoa({ body: Update, query: Update }))
    .use((ctx) => (ctx.body = ctx.state.validated));
  const server = createServer(app.callback()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const session = connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  const send = async (body?: string) => {
    const stream = session.request({ ':method': 'PATCH', ':path': '/?name=Jos\xc3\xa9', 'content-type': TYPE });
    return JSON.parse(Buffer.concat(await stream.end(body).toArray()).toString());
  };
  try {
    expect(await send()).toEqual({ body: {}, query: { name: 'José' } });
    expect(await send(JOSE)).toMatchObject({ status: 415 });
  } finally {
    session.destroy();
    server.close();
  }
});
