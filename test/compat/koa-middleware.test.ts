import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import Router from '@koa/router';
import Koa from 'koa';
import { koaBody } from 'koa-body';
import { koaValidation, type KoaValidationContext } from 'dtogate/compat';

type Context = Koa.Context & KoaValidationContext;

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);

let folder: string;
beforeEach(() => mkdirSync(join((folder = mkdtempSync(join(tmpdir(), 'dtogate-compat-'))), 'incoming')));
afterEach(() => rmSync(folder, { recursive: true }));
const filesIn = (name: string) => readdirSync(join(folder, name)).sort();

/** Sends one request to a real Koa app, and gives the errors and what the handler returned. */
async function send(
  path: string,
  init: RequestInit,
  handle: (ctx: Context) => Promise<unknown>,
  parser?: Koa.Middleware,
) {
  const router = new Router().post('/:id', async (ctx: any) => {
    const result = await handle(ctx).catch((error) => String(error));
    ctx.body = { errors: ctx.validationErrors, result };
  });
  const formidable = { uploadDir: join(folder, 'incoming'), allowEmptyFiles: true, minFileSize: 0 };
  const app = new Koa().use(parser ?? koaBody({ multipart: true, formidable })).use(koaValidation());
  const server = app.use(router.routes()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
    return (await (await fetch(url, { method: 'POST', ...init })).json()) as { errors?: any[]; result?: any };
  } finally {
    server.close().closeAllConnections();
  }
}

const json = (body: unknown, headers = {}) => ({
  body: JSON.stringify(body),
  headers: { 'content-type': 'application/json', ...headers },
});

function form(...files: [field: string, name: string, content: string | Buffer][]): RequestInit {
  const body = new FormData();
  for (const [field, name, content] of files) body.append(field, new Blob([content as string]), name);
  return { body };
}

const rulesOf = (errors: any[] = []) =>
  errors.flatMap((entry) => Object.entries<any>(entry).map(([field, { rule }]) => `${field}:${rule}`));

test('errors gather from every part, one for each field, and the handler goes on', async () => {
  const { errors, result } = await send('/x?page=0', json({ mail: 'no' }, { 'x-key': 'a' }), async (ctx) => {
    await ctx.validateBody({ name: 'required', mail: 'email|minLength:9' }, { 'name.required': 'Who?' });
    await ctx.validateQueries({ page: 'integer|min:1' });
    await ctx.validateParams({ id: 'numeric' });
    await ctx.validateHeaders({ 'X-Key': 'required|minLength:2', 'x-user': 'requiredWith:X-Key' });
    return 'reached';
  });
  expect(errors?.slice(0, 3)).toEqual([
    { name: { type: 'requiredRule', rule: 'required', message: 'Who?' } },
    { mail: { type: 'rule', rule: 'email', message: expect.stringContaining('mail must be') } },
    { page: { type: 'rule', rule: 'min', message: 'page must be at least 1' } },
  ]);
  expect([rulesOf(errors).slice(3), result]).toEqual([
    ['id:numeric', 'X-Key:minLength', 'x-user:requiredWith'],
    'reached',
  ]);
});

test('filters write back to the request, and nothing else changes', async () => {
  const body = { user: { name: ' Ab ', admin: '1' }, tags: ['a'], other: ' x ' };
  const answer = await send('/7?page=2&size=5', json(body, { 'x-key': 'ab' }), async (ctx) => {
    const filters = { before: { 'user.name': 'trim', gone: 'trim' }, after: { 'tags.*': 'uppercase' } };
    await ctx.validateBody({ 'user.name': 'alpha', 'user.admin': 'boolean' }, {}, filters);
    await ctx.validateQueries({ size: 'integer' }, {}, { before: { page: 'integer' } });
    await ctx.validateParams({}, {}, { after: { id: 'integer' } });
    await ctx.validateHeaders({}, {}, { before: { 'X-Key': 'uppercase' } });
    return [ctx.request.body, ctx.query, ctx.params, ctx.get('x-key')];
  });
  expect(answer).toEqual({
    result: [{ user: { name: 'Ab', admin: '1' }, tags: ['A'], other: ' x ' }, { page: 2, size: '5' }, { id: 7 }, 'AB'],
  });
});

test('a request without a body has no fields, and a list is no body', async () => {
  const check = (ctx: Context) => ctx.validateBody({ name: 'required' });
  expect(rulesOf((await send('/1', {}, check)).errors)).toEqual(['name:required']);
  expect(rulesOf((await send('/1', json([]), check)).errors)).toEqual([':object']);
});

test("a client's own `fields` is a field like any other", async () => {
  const check = (ctx: Context) => ctx.validateBody({ role: 'required' });
  const parts = new FormData();
  for (const key of ['fields[role]', 'files[a]']) parts.append(key, 'user');
  const answers = [
    await send('/1', json({ fields: { role: 'user' }, files: {} }), check),
    await send('/1', { body: parts }, check, require('@koa/multer')().none()),
  ];
  expect(answers.map(({ errors }) => rulesOf(errors))).toEqual([['role:required'], ['role:required']]);
});

test("a filter's error names the filter, also beside a rule for text", async () => {
  const { errors, result } = await send('/1', json({ n: 'x', mail: 5 }), async (ctx) => {
    await ctx.validateBody({ n: 'integer', mail: 'email' }, {}, { before: { n: 'integer', mail: 'lowercase' } });
    return ctx.validationErrors?.[0].n.rule;
  });
  expect(errors).toEqual([
    { n: { type: 'filter', filter: 'integer', message: 'n has a value that the filter integer cannot take' } },
    {
      mail: { type: 'filter', filter: 'lowercase', message: 'mail has a value that the filter lowercase cannot take' },
    },
  ]);
  expect(result).toBe('integer');
});

describe('files', () => {
  const rules = {
    logo: 'required|image|mime:png,gif|extension:png|name:logo.png',
    notes: { size: ['min', '1kb', 'max', 2], requiredWith: ['logo'] },
  };
  const [logo, notes] = [['logo', 'logo.png', PNG] as const, ['notes', 'n.txt', 'a'.repeat(1024)] as const];

  test.each<[string[], ...any[]]>([
    [[], logo, notes],
    [['logo:required']],
    [['logo:required'], ['logo', '', '']],
    [['notes:requiredWith'], logo],
    [['logo:image'], ['logo', 'logo.png', 'text'], notes],
    [['logo:extension'], ['logo', 'logo.gif', PNG], notes],
    [['logo:name'], ['logo', 'icon.png', PNG], notes],
    [['logo:file'], logo, logo, notes],
    [['notes:size'], logo, ['notes', 'n.txt', 'a'.repeat(1023)]],
    [['notes:size'], logo, ['notes', 'n.txt', 'a'.repeat(2049)]],
  ])('%j', async (expected, ...files) => {
    const { errors, result } = await send('/1', form(...files), (ctx) => ctx.validateFiles(rules));
    expect([rulesOf(errors), result]).toEqual([expected, undefined]);
  });

  test('a move that fails is an error that shows no path, and the later actions do not run', async () => {
    const logos = [
      { action: 'move', args: join(__filename, 'a.png') },
      { action: 'copy', args: join(folder, 'b.png') },
    ];
    const { errors, result } = await send('/1', form([...logo]), async (ctx) => {
      await ctx.validateFiles({ logo: 'name:logo' }, true, {}, { logo: logos });
      return String(ctx.validationErrors?.[0].logo.cause);
    });
    expect(errors).toEqual([{ logo: { type: 'action', action: 'move', message: 'logo could not be moved' } }]);
    expect([result, filesIn('.'), filesIn('incoming')]).toEqual([
      expect.stringContaining(__filename),
      ['incoming'],
      [],
    ]);
  });

  test("multer's files work too, and the type goes by content", async () => {
    const parser = require('@koa/multer')().any();
    const check = (ctx: Context) => ctx.validateFiles({ logo: 'mime:jpg' }, true, { 'logo.mime': 'Not a photo' });
    const { errors } = await send('/1', form(['logo', 'a.jpg', PNG]), check, parser);
    expect(errors).toEqual([{ logo: { type: 'rule', rule: 'mime', message: 'Not a photo' } }]);
  });

  test('a body that looks like a file is none', async () => {
    const fake = { originalname: 'a.png', path: __filename, size: 1 };
    const { errors } = await send('/1', json({ files: { logo: fake }, logo: fake }), (ctx) => ctx.validateFiles(rules));
    expect(rulesOf(errors)).toEqual(['logo:required']);
  });

  test('actions run in order, and a callback can add an error', async () => {
    const [copy, moved] = [join(folder, 'out', 'copy.png'), join(folder, 'out', 'moved.txt')];
    const { errors } = await send('/1', form([...logo], [...notes], ['extra', '../e.txt', 'e']), (ctx) =>
      ctx.validateFiles(rules, true, undefined, {
        logo: [{ action: 'copy', args: copy }, { action: 'delete' }],
        extra: [{ action: 'copy', args: join(folder, 'out/') }, { action: 'remove' }],
        notes: {
          action: 'move',
          args: [moved],
          callback: async (validator, file, destination) =>
            validator.addError(file.name, 'action', 'move', `${destination}`),
        },
      }),
    );
    expect(errors).toEqual([{ 'n.txt': { type: 'action', rule: 'move', message: moved } }]);
    expect([filesIn('incoming'), filesIn('out')]).toEqual([[], ['copy.png', 'e.txt', 'moved.txt']]);
    expect(readFileSync(copy).equals(PNG)).toBe(true);
  });

  test.each([
    [true, 0],
    [false, 2],
  ])('after any error no action runs; deleteOnFail %s leaves %i files', async (deleteOnFail, left) => {
    await send('/x', form([...logo], [...notes]), async (ctx) => {
      await ctx.validateParams({ id: 'integer' });
      await ctx.validateFiles(rules, deleteOnFail, {}, { logo: { action: 'move', args: join(folder, 'a.png') } });
    });
    expect([filesIn('.'), filesIn('incoming').length]).toEqual([['incoming'], left]);
  });

  test.each<[any, any, string]>([
    [{}, { action: 'rename' }, 'there is no action "rename"'],
    [{}, { action: 'move' }, 'needs a path'],
    [{}, { action: 'delete', *callback() {} }, 'not a generator'],
    [{ logo: 'size:10kb' }, [], 'write a size as'],
  ])('%j with %j is refused', async (given, action, problem) => {
    const { result } = await send('/1', form([...logo]), (ctx) =>
      ctx.validateFiles(given, false, {}, { logo: action }),
    );
    expect(result).toMatch(new RegExp(`^DefinitionError: \\w+\\.logo: .*${problem}`));
  });
});

describe('rules that are a new literal on every request', () => {
  const middleware = koaValidation();
  async function request(body: object, handle: (ctx: KoaValidationContext) => Promise<void>) {
    const ctx: any = { request: { body }, query: {}, headers: {} };
    await middleware(ctx, () => handle(ctx));
    return ctx.validationErrors?.length ?? 0;
  }

  test('100,000 requests compile once', async () => {
    const original = globalThis.Function;
    let [compiled, failed] = [0, 0];
    globalThis.Function = new Proxy(original, { construct: (target, args) => (compiled++, new target(...args)) });
    try {
      for (let index = 0; index < 100_000; index++) {
        failed += await request({ code: index % 2 ? 'a' : 'b' }, (ctx) => ctx.validateBody({ code: { regex: [/a/] } }));
      }
    } finally {
      globalThis.Function = original;
    }
    expect({ compiled, failed }).toEqual({ compiled: 1, failed: 50_000 });
  }, 60_000);

  test('patterns, messages and filters that differ are not mixed up', async () => {
    const calls: Parameters<KoaValidationContext['validateBody']>[] = [
      [{ a: { regex: /x/ } }],
      [{ a: { regex: /x/i } }],
      [{ a: { regex: /x/ } }, {}, { before: { a: 'lowercase' } }],
    ];
    const failed = calls.map((args) => request({ a: 'X' }, (ctx) => ctx.validateBody(...args)));
    expect(await Promise.all(failed)).toEqual([1, 0, 0]);
  });

  test('with arguments that change on every request, memory stays bounded', async () => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    async function heapAfter(from: number, to: number) {
      for (let index = from; index < to; index++) {
        const token = String(index).padEnd(10_000, 'x');
        expect(await request({ token }, (ctx) => ctx.validateBody({ token: `equals:${token}` }))).toBe(0);
      }
      collect();
      return process.memoryUsage().heapUsed;
    }
    const full = await heapAfter(0, 600);
    // Keeping these 2,000 would take 20 MB for their keys alone.
    expect((await heapAfter(600, 2600)) - full).toBeLessThan(5_000_000);
  }, 60_000);
});
