import { Custom, Each, FileSize, Image, Integer, IsFile, Max, MoveTo, Required, Upload } from 'dtogate';
import { ValidatedBody, ValidatedQuery } from 'dtogate/routing-controllers';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { Authorized, JsonController, Post } from 'routing-controllers';
import { DRIVERS } from './drivers';
import { FRAMEWORKS } from './frameworks';
import { encode, multipart, type Send } from './support';

const os: typeof import('node:os') = require('node:os');
const root = mkdtempSync(join(os.tmpdir(), 'http-uploads-'));
const [temporary, kept] = [join(root, 'temporary'), join(root, 'kept')];
mkdirSync(temporary);
mkdirSync(kept);
// Other test files upload at the same time, so this one watches a folder of its own.
jest.spyOn(os, 'tmpdir').mockReturnValue(temporary);
afterAll(() => {
  jest.restoreAllMocks();
  rmSync(root, { recursive: true });
});

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);
/** Large enough to go to disk. */
const LARGE_PNG = Buffer.concat([PNG, Buffer.alloc(300_000)]);

class Profile {
  @Required() @Image() @FileSize({ max: '2mb' }) avatar!: Upload;
  @Max(2) @Each(IsFile()) papers?: Upload[];
  @Integer() age?: number;
  @Custom(() => {
    throw new Error('the rule failed');
  })
  trap?: string;
}
class Archive {
  @Required() @MoveTo(kept) file!: Upload;
}
class Page {
  @Integer() page?: number;
  @Required() name!: string;
}

async function summary({ avatar, papers, age }: Profile) {
  const { name, type, path } = avatar;
  const isOnDisk = path?.startsWith(temporary) ?? false;
  return {
    name,
    type,
    isOnDisk,
    isUpload: avatar instanceof Upload,
    bytes: (await avatar.buffer()).length,
    papers: papers?.map((one) => one.name),
    age,
  };
}

@JsonController()
class Files {
  @Post('/profile') profile(@ValidatedBody() profile: Profile) {
    return summary(profile);
  }
  @Post('/text') text(@ValidatedBody() page: Page) {
    return page;
  }
  @Post('/archive') archive(@ValidatedBody() _archive: Archive, @ValidatedQuery() _page: Page) {
    return {};
  }
  @Authorized() @Post('/private') private(@ValidatedBody() _profile: Profile) {
    return {};
  }
}

async function until(isSo: () => boolean): Promise<void> {
  for (let waited = 0; !isSo() && waited < 10_000; waited += 10) await pause(10);
}

async function leftovers(): Promise<string[]> {
  await until(() => readdirSync(temporary).length === 0);
  return readdirSync(temporary);
}

/** Sends most of an upload, waits until the server has begun to store it, and hangs up. */
async function abort(port: number): Promise<void> {
  const { payload = '', type } = await encode(multipart(['avatar', LARGE_PNG, 'a.png']));
  const before = new Set(readdirSync(temporary));
  const headers = { 'content-type': type, 'content-length': payload.length };
  const outgoing = request({ host: '127.0.0.1', port, method: 'POST', path: '/profile', headers, agent: false });
  outgoing.on('error', () => undefined).write(payload.slice(0, -1000));
  await until(() => readdirSync(temporary).some((name) => !before.has(name)));
  outgoing.destroy();
}

const SERVERS = [
  ...DRIVERS.map((driver) => ({
    name: `a controller on ${driver.name}`,
    start: () => driver.start({ controllers: [Files], authorizationChecker: () => false }),
  })),
  ...FRAMEWORKS.map(({ name, start, validate }) => ({
    name: `middleware on ${name}`,
    start: () =>
      start({
        routes: [
          ['POST /profile', [validate({ body: Profile })], ({ body }) => summary(body)],
          ['POST /text', [validate({ body: Page })], ({ body }) => body],
          ['POST /archive', [validate({ body: Archive, query: Page })], () => ({})],
        ],
      }),
  })),
];

describe.each(SERVERS)('$name', ({ start }) => {
  let send: Send;
  beforeAll(async () => void (send = await start()));

  test('several file fields, a list of files and text arrive together', async () => {
    const sent = multipart(
      ['age', '30'],
      ['avatar', LARGE_PNG, 'Zoë 写真.png'],
      ['papers', 'a', 'a.txt'],
      ['papers', 'b', 'b.txt'],
    );
    expect((await send('POST /profile', sent)).body).toEqual({
      name: 'Zoë 写真.png',
      type: 'image/png',
      isOnDisk: true,
      isUpload: true,
      bytes: LARGE_PNG.length,
      papers: ['a.txt', 'b.txt'],
      age: 30,
    });
    expect(await leftovers()).toEqual([]);
  });

  test('files and text give one list of errors, and no file outlasts the refusal', async () => {
    const sent = multipart(['avatar', 'text '.repeat(100_000), 'logo.png'], ['papers', 'not a file'], ['age', 'x']);
    expect((await send('POST /profile', sent)).errors).toEqual([
      'body avatar:image',
      'body papers.0:file',
      'body age:integer',
    ]);
    expect(readdirSync(temporary)).toEqual([]);
  });

  test('JSON that looks like a file is none', async () => {
    expect((await send('POST /profile', { json: { avatar: { path: __filename, size: 1 } } })).errors).toEqual([
      'body avatar:file',
    ]);
  });

  test('a form with only text is read too, unless it is garbled or cut short', async () => {
    expect((await send('POST /text', multipart(['name', 'Zoë'], ['page', '2']))).body).toEqual({
      name: 'Zoë',
      page: 2,
    });
    const type = 'multipart/form-data; boundary=b';
    const part = '--b\r\nContent-Disposition: form-data; name="name"\r\n\r\nZoë\r\n';
    expect((await send('POST /text', { type, body: Buffer.from(`${part}--b--`, 'latin1') })).errors).toEqual([
      'body :encoding',
    ]);
    expect(await send('POST /text', { type, body: part })).toMatchObject({ status: 400, errors: ['body :multipart'] });
  });

  test('a file is moved only once the whole request is valid', async () => {
    const before = readdirSync(kept).length;
    expect((await send('POST /archive', multipart(['file', 'a', 'a.txt']))).errors).toEqual(['query name:required']);
    expect(readdirSync(kept)).toHaveLength(before);
    await send('POST /archive?name=a', multipart(['file', 'a', '../a.txt']));
    expect(readdirSync(kept)).toHaveLength(before + 1);
  });
});

test.each(DRIVERS)("a stranger's upload is not read on $name", async (driver) => {
  const send = await driver.start({ controllers: [Files], authorizationChecker: () => false });
  expect((await send('POST /private', { type: 'multipart/form-data; boundary=b', body: 'malformed' })).status).toBe(
    401,
  );
});

describe.each([DRIVERS[0], DRIVERS[2]])('on $name', (driver) => {
  test('200 good, bad and aborted uploads leave no temporary file', async () => {
    const send = await driver.start({ controllers: [Files] });
    const status = async (...parts: Parameters<typeof multipart>) =>
      (await send('POST /profile', multipart(['avatar', LARGE_PNG, 'a.png'], ...parts))).status;
    for (let round = 0; round < 40; round++) {
      const paper: Parameters<typeof multipart>[0] = ['papers', 'a', 'a.txt'];
      const statuses = await Promise.all([
        status(),
        status(['age', 'x']),
        status(['trap', 'x']),
        status(paper, paper, paper),
      ]);
      expect(statuses).toEqual([200, 422, 500, 422]);
      await abort(send.port);
    }
    expect(await leftovers()).toEqual([]);
  });

  test('500 MB against a rule of 2 MB are refused early', async () => {
    const { port } = await driver.start({ controllers: [Files] });
    const megabyte = Buffer.alloc(1024 * 1024);
    const headers = { 'content-type': 'multipart/form-data; boundary=b', 'content-length': 500 * megabyte.length };
    const outgoing = request({ host: '127.0.0.1', port, method: 'POST', path: '/profile', headers, agent: false });
    let isAnswered = false;
    const answer = once(outgoing, 'response').finally(() => (isAnswered = true));
    outgoing.write('--b\r\nContent-Disposition: form-data; name="avatar"; filename="a.png"\r\n\r\n');
    let megabytes = 0;
    for (; !isAnswered && megabytes < 499; megabytes++) {
      await Promise.race([new Promise((resolve) => outgoing.write(megabyte, resolve)), answer]);
    }
    const [response] = await answer;
    const { errors } = JSON.parse(Buffer.concat(await response.toArray()).toString());
    outgoing.on('error', () => undefined).destroy();
    expect([response.statusCode, errors[0].field, errors[0].rule]).toEqual([422, 'avatar', 'fileSize']);
    expect(megabytes).toBeLessThan(50);
    expect(await leftovers()).toEqual([]);
  });
});

describe("the files of the app's own parser", () => {
  const [koa, , express] = FRAMEWORKS;
  const dest = join(root, 'parser');
  mkdirSync(dest);

  test.each([
    ['multer in memory', express, () => require('multer')().any()],
    ['multer on disk', express, () => require('multer')({ dest }).single('avatar')],
    ['@koa/multer', koa, () => require('@koa/multer')({ dest }).fields([{ name: 'avatar' }])],
    ['koa-body', koa, () => require('koa-body').koaBody({ multipart: true, formidable: { uploadDir: dest } })],
  ])('%s', async (_, { start, validate }, parser) => {
    const send = await start({
      parsers: false,
      routes: [['POST /', [parser(), validate({ body: Profile })], ({ body }) => summary(body)]],
    });
    const expected = { name: 'a.png', type: 'image/png', isUpload: true, bytes: PNG.length };
    expect((await send('POST /', multipart(['avatar', PNG, 'a.png']))).body).toMatchObject(expected);
    expect((await send('POST /', multipart(['avatar', PNG, 'a.png'], ['age', '3']))).body).toMatchObject({ age: 3 });
    const before = readdirSync(dest);
    expect((await send('POST /', multipart(['avatar', 'text', 'a.png'], ['age', 'x']))).errors).toEqual([
      'body avatar:image',
      'body age:integer',
    ]);
    expect(readdirSync(dest)).toEqual(before);
  });

  test('a huge index, which multer makes a list of holes, costs nothing', async () => {
    const gate = express.validate({ body: { n: 'integer', 'ids.*': 'integer' } });
    const send = await express.start({ parsers: false, routes: [['POST /', [require('multer')().any(), gate]]] });
    expect((await send('POST /', multipart(['zz[999999999]', '1'], ['n', '2']))).body.body).toEqual({ n: 2 });
    expect((await send('POST /', multipart(['n[999999999]', '1']))).errors).toEqual(['body n:integer']);
    expect((await send('POST /', multipart(['ids[999999999]', '1']))).errors).toEqual(['body ids:maxNodes']);
  });
});
