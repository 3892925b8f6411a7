import { IsString } from 'dtogate';
import { validate as onExpress } from 'dtogate/express';
import { validate as onKoa } from 'dtogate/koa';
import { ValidatedBody } from 'dtogate/routing-controllers';
import fc from 'fast-check';
import Koa from 'koa';
import { once } from 'node:events';
import { request } from 'node:http';
import { connect, createServer } from 'node:http2';
import { connect as connectTcp, type AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { JsonController, Post } from 'routing-controllers';
import { DRIVERS } from './drivers';
import { FRAMEWORKS } from './frameworks';
import { multipart, serve, type Send, type Sent } from './support';

class Note {
  @IsString() text?: string;
}

@JsonController()
class Notes {
  @Post('/') create(@ValidatedBody() note: Note) {
    return note;
  }
}

const TYPE = 'application/json';
const FORM = 'application/x-www-form-urlencoded';
const GZIP = { 'content-encoding': 'gzip' };
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const logged = jest.spyOn(console, 'warn').mockImplementation(() => undefined);

const withParsers = (name: string, before: () => unknown[], framework = FRAMEWORKS[0]) => ({
  name,
  start: () =>
    framework.start({
      parsers: false,
      before: before(),
      routes: [['POST /', [framework.validate({ body: Note })], ({ body }) => body]],
    }),
});

const SERVERS = [
  ...DRIVERS.map((driver) => ({
    name: `a controller on ${driver.name}`,
    start: () => driver.start({ controllers: [Notes] }),
  })),
  ...FRAMEWORKS.slice(2).flatMap((framework) =>
    [true, false].map((extended) => {
      const { json, urlencoded } = require(framework.name);
      return withParsers(
        `${framework.name}, extended: ${extended}`,
        () => [json(), urlencoded({ extended })],
        framework,
      );
    }),
  ),
  withParsers('@koa/bodyparser', () => [require('@koa/bodyparser').bodyParser()]),
  withParsers('koa-body', () => [require('koa-body').koaBody()]),
];

describe.each(SERVERS)('$name', ({ name, start }) => {
  let send: Send;
  beforeAll(async () => void (send = await start()));

  const waysToSend = (type: string, body: Buffer): Sent[] => [
    { type, body },
    { type, body, chunked: true },
    { type, body: gzipSync(body), headers: GZIP },
  ];

  test.each(['Xy%95kq', 'Jos%E9', 'a \ufffd b', '\ufffd%FF', '100% caf%C3%A9'])(
    '%s, well encoded, passes',
    async (text) => {
      const all = [
        ...waysToSend(FORM, Buffer.from(`text=${encodeURIComponent(text)}`)),
        ...waysToSend(TYPE, Buffer.from(JSON.stringify({ text }, null, 2))),
        multipart(['text', text]),
      ];
      for (const sent of all) expect((await send('POST /', sent)).body).toEqual({ text });
    },
  );

  test('an escaped replacement character passes', async () => {
    expect((await send('POST /', { type: TYPE, body: '{"text":"\\ufffd"}' })).body).toEqual({ text: '\ufffd' });
  });

  test.each([
    [TYPE, '{"text": "José" }'],
    [TYPE, '{"text": "José", "a":1}'],
    [TYPE, '{"text":"\xf0\x9f\x98"}'],
    [TYPE, '{"text":"\xef\xbf\xbd é"}'],
    [FORM, 'text=Xy%95kq'],
    [FORM, 'text=jos%e9%40example.com'],
    [FORM, 'text=José'],
  ])('%s with the bytes of %s is refused', async (type, text) => {
    for (const sent of waysToSend(type, latin1(text))) {
      expect(await send('POST /', sent)).toMatchObject({ status: 400, body: { errors: [{ rule: 'encoding' }] } });
    }
  });

  test.each([
    ['100%+caf%C3%A9', '100% café'],
    ['a%26b+5%', 'a&b 5%'],
    ['%%3Cb%3E', '%<b>'],
  ])('the half-encoded %s never passes undecoded', async (value, text) => {
    for (const sent of waysToSend(FORM, Buffer.from(`a=1&text=${value}`))) {
      const { status, body } = await send('POST /', sent);
      // These two use Node's own querystring, which decodes it.
      if (['express4, extended: false', 'a controller on express4'].includes(name)) expect(body).toEqual({ text });
      else expect([status, body.errors]).toMatchObject([400, [{ rule: 'malformedBody', field: 'text' }]]);
    }
  });

  test('a bare percent sign passes where it keeps nothing from being decoded', async () => {
    expect((await send('POST /', { form: 'text=100%+sure&a=%C3%A9' })).body).toEqual({ text: '100% sure' });
    expect((await send('POST /', { form: 'a=5%&text=5%25+%2541' })).body).toEqual({ text: '5% %41' });
  });

  test('a multipart field in a code page is refused', async () => {
    const body = latin1('--b\r\nContent-Disposition: form-data; name="text"\r\n\r\nJosé\r\n--b--\r\n');
    expect((await send('POST /', { type: 'multipart/form-data; boundary=b', body })).errors).toEqual([
      'body :encoding',
    ]);
  });

  test('a form of exactly 1,000 fields is whole', async () => {
    const form = `${Array.from({ length: 999 }, (_, index) => `k${index}=1&`).join('')}text=last`;
    expect((await send('POST /', { form })).body).toEqual({ text: 'last' });
  });
});

test('ASCII under the name of a code page passes on Koa', async () => {
  const send = await SERVERS[0].start();
  const sent: [string, string, string][] = [
    [FORM, 'text=Xy%2595kq', 'Xy%95kq'],
    [TYPE, '{"text":"Jos\\u00e9"}', 'José'],
  ];
  for (const [type, body, text] of sent) {
    expect((await send('POST /', { type: `${type}; charset=ISO-8859-1`, body })).body).toEqual({ text });
  }
});

test("a code page that the app's parser decodes passes", async () => {
  const parser = require('express').urlencoded({ defaultCharset: 'iso-8859-1' });
  const send = await withParsers('', () => [parser], FRAMEWORKS[2]).start();
  expect((await send('POST /', { form: 'text=Jos%E9' })).body).toEqual({ text: 'José' });
});

test('the verdict does not depend on where the chunks end', async () => {
  const { port } = await SERVERS[4].start();
  const piece = fc.constantFrom('a', 'é', '€', '😀', '\ufffd').map((text) => Buffer.from(text));
  const broken = fc.constantFrom('\xe9', '\xe2\x82', '\xf0\x9f', '\xed\xa0\x80').map(latin1);
  const pieces = fc.array(fc.oneof({ weight: 6, arbitrary: piece }, broken), { maxLength: 4 });
  const property = fc.asyncProperty(pieces, fc.integer({ min: 1, max: 3 }), async (some, size) => {
    const text = Buffer.concat([Buffer.from('\ufffd'), ...some]);
    const outgoing = request({
      host: '127.0.0.1',
      port,
      method: 'POST',
      headers: { 'content-type': TYPE },
      agent: false,
    });
    outgoing.write('{"text":"');
    for (let start = 0; start < text.length; start += size) outgoing.write(text.subarray(start, start + size));
    const [response] = await once(outgoing.end('"}'), 'response');
    expect(response.resume().statusCode).toBe(Buffer.from(text.toString()).equals(text) ? 200 : 400);
  });
  await fc.assert(property, { seed: 11, numRuns: 40 });
});

test('a form in chunks of one byte is judged whole', async () => {
  const { port } = await SERVERS[4].start();
  const statusOf = async (form: string) => {
    const socket = connectTcp(port, '127.0.0.1');
    const head = `POST / HTTP/1.1\r\nHost: a\r\nContent-Type: ${FORM}\r\nTransfer-Encoding: chunked\r\n\r\n`;
    socket.write(`${head}${form.replace(/./g, '1\r\n$&\r\n')}0\r\n\r\n`);
    const [answer] = await once(socket, 'data');
    socket.destroy();
    return String(answer).split(' ')[1];
  };
  expect(await statusOf(`pad=${'x'.repeat(3000)}&text=Xy%2595kq`)).toBe('200');
  expect(await statusOf(`pad=${'x'.repeat(3000)}&text=Xy%95kq`)).toBe('400');
});

test('the watch holds on to no chunk of a form that is still coming', async () => {
  setFlagsFromString('--expose-gc');
  const chunks: WeakRef<Buffer>[] = [];
  const { port } = await serve((req: any, res: any) =>
    req.on('data', (chunk: Buffer) => chunks.push(new WeakRef(chunk)) === 100 && res.flushHeaders()),
  );
  const outgoing = request({
    host: '127.0.0.1',
    port,
    method: 'POST',
    headers: { 'content-type': FORM },
    agent: false,
  });
  for (let count = 0; count < 100; count++) outgoing.write('a');
  await once(outgoing, 'response');
  runInNewContext('gc')();
  const held = chunks.filter((chunk) => chunk.deref()).length;
  outgoing.destroy();
  expect(held).toBeLessThan(5);
});

test('a body that is read late, and by nothing of ours, is whole', async () => {
  const send = await serve(async (req: any, res: any) => {
    await setTimeout(20);
    res.end(String(Buffer.concat(await req.toArray()).length));
  });
  for (const type of [TYPE, FORM])
    expect((await send('POST /', { type, body: 'é'.repeat(600_000) })).text).toBe('1200000');
});

describe("where Node does not show a body's bytes", () => {
  test('on HTTP/2, the raw text of a parser tells', async () => {
    const app = new Koa().use(require('@koa/bodyparser').bodyParser()).use(onKoa({ body: Note }));
    const server = createServer(app.use((ctx) => (ctx.status = 200)).callback()).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const session = connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    const send = async (type: string, body: Buffer) => {
      const stream = session.request({ ':method': 'POST', 'content-type': type, 'content-length': body.length });
      return (await once(stream.end(body).resume(), 'response'))[0][':status'];
    };
    try {
      expect(await send(TYPE, Buffer.from('{"text": "\ufffd"}'))).toBe(200);
      expect(await send(TYPE, latin1('{"text": "é" }'))).toBe(400);
      expect(await send(FORM, latin1('text=Xy%2595kq'))).toBe(200);
      expect(await send(FORM, latin1('text=Xy%95kq'))).toBe(400);
    } finally {
      session.destroy();
      server.close();
    }
  });

  test('a form too large to keep passes with a line in the log, unless the parser keeps rawBody', async () => {
    const express = require('express');
    const form = `pad=${'x'.repeat(2 ** 20)}&text=Jos%E9`;
    const statusWith = async (verify?: unknown) => {
      const app = express().use(express.urlencoded({ limit: '2mb', verify }), onExpress({ body: Note }));
      return (await (await serve(app.use((_req: any, res: any) => res.end())))('POST /', { form })).status;
    };
    expect(await statusWith((req: any, _res: unknown, bytes: Buffer) => void (req.rawBody = bytes))).toBe(400);
    expect(logged).not.toHaveBeenCalled();
    expect(await statusWith()).toBe(200);
    expect(logged.mock.calls).toEqual([[expect.stringContaining('req.rawBody = bytes')]]);
  });
});
