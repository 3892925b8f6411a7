import * as d from 'dtogate';
import { ValidatedBody } from 'dtogate/routing-controllers';
import { JsonController, Post } from 'routing-controllers';
import { png } from '../files/support';
import { DRIVERS } from './drivers';
import { multipart, type Send } from './support';

class Line {
  @d.Required() @d.Integer() qty!: number;
  @d.IsString() note?: string;
  @d.Nullable() @d.IsBoolean() gift?: boolean | null;
  @d.Image() image?: d.Upload;
}
class Card {
  @d.Required() token!: string;
}
class Listing {
  @d.IsFile() paper?: d.Upload;
  @d.Nested(() => Line) line?: Line;
  @d.Each(d.Nested(() => Line)) lines?: Line[];
  @d.Each(d.IsString()) tags?: string[];
  @d.Dictionary(d.Integer()) stock?: Record<string, number>;
  @d.Union('kind', { card: Card }) payment?: Card;
  @d.IsString() title?: string;
  @d.Transform((text) => ({ token: `read ${text}` })) @d.Nested(() => Card) filtered?: Card;
}
class NoFiles {
  @d.Required() @d.Nested(() => Card) card!: Card;
  @d.Each(d.IsString()) photos?: string[];
}

@JsonController()
class Listings {
  @Post('/listing') listing(@ValidatedBody() listing: Listing) {
    return listing;
  }
  @Post('/no-files') noFiles(@ValidatedBody() body: NoFiles) {
    return body;
  }
}

const blob = (content: string | Buffer, type = 'application/json') => new Blob([content], { type });
const json = (value: unknown) => blob(JSON.stringify(value));
const [koa, , express] = DRIVERS;

describe.each([
  ['Koa', () => koa.start({ controllers: [Listings] })],
  ['Express', () => express.start({ controllers: [Listings] })],
  [
    "the app's own multer",
    () => express.start({ controllers: [Listings] }, (app) => app.use(require('multer')().any())),
  ],
])('on %s', (_, start) => {
  let send: Send;
  beforeAll(async () => void (send = await start()));
  const postTo = (path: string, ...parts: [string, string | Blob][]) => {
    const form = new FormData();
    for (const [key, value] of parts) form.append(key, value);
    return send(`POST ${path}`, { multipart: form });
  };
  const post = (...parts: [string, string | Blob][]) => postTo('/listing', ...parts);

  test('a Blob of JSON fills an object, a list, a dictionary and a union', async () => {
    const sent = {
      line: { qty: 1, note: 'Zoë', gift: null },
      lines: [{ qty: 2 }, { qty: 3, gift: false }],
      tags: ['a,b', 'c'],
      stock: { 'a[b]': 4 },
      payment: { kind: 'card', token: 't' },
    };
    expect(
      (await post(...Object.entries(sent).map(([key, value]): [string, Blob] => [key, json(value)]))).body,
    ).toEqual(sent);
    expect((await postTo('/no-files', ['card', json({ token: 't' })])).body).toEqual({ card: { token: 't' } });
  });

  test.each<[string, [string, Blob][]]>([
    [
      'a part for each item',
      [
        ['lines', json({ qty: 1 })],
        ['lines', json({ qty: 2 })],
      ],
    ],
    [
      'a part for each index',
      [
        ['lines[1]', json({ qty: 2 })],
        ['lines[0]', json({ qty: 1 })],
      ],
    ],
    ['a Blob with no type', [['lines', blob('[{"qty":1},{"qty":2}]', '')]]],
    ['a byte-order mark', [['lines', blob('\ufeff[{"qty":1},{"qty":2}]')]]],
    ['a file in UTF-16', [['lines', new File([Buffer.from('\ufeff[{"qty":1},{"qty":2}]', 'utf16le')], 'a.json')]]],
    ['items as text, as Swagger UI sends them', [['lines', json(['{"qty":1}', { qty: 2 }])]]],
  ])('a list arrives with %s', async (_, parts) => {
    expect((await post(...parts)).body).toEqual({ lines: [{ qty: 1 }, { qty: 2 }] });
  });

  test('a file joins the JSON of its item, and is returned with its type', async () => {
    const { body } = await post(
      ['lines[1][image]', new File([png()], 'a.png')],
      ['lines', json([{ qty: 1 }, { qty: 2 }])],
    );
    expect(body.lines).toEqual([
      { qty: 1 },
      { qty: 2, image: { name: 'a.png', size: png().length, type: 'image/png' } },
    ]);
  });

  test('its contents are checked, and JSON is never a file', async () => {
    const forged = { qty: 1, image: { name: 'a.png', path: __filename } };
    const { status, errors } = await post(['lines', json([{ qty: 1.5, note: 5 }, forged])]);
    expect([status, errors]).toEqual([
      422,
      ['body lines.0.qty:integer', 'body lines.0.note:string', 'body lines.1.image:file'],
    ]);
  });

  test('JSON for a file field stays a file, and for a text field is an error', async () => {
    expect((await post(['paper', json({ a: 1 })])).body).toEqual({
      paper: { name: 'blob', size: 7, type: 'application/json' },
    });
    expect((await post(['title', json('a')])).errors).toEqual(['body title:string']);
    expect((await post(['line', new File([png()], 'a.png')])).errors).toEqual(['body line:object']);
  });

  test('JSON that cannot be read is a 400 that names the field', async () => {
    const { status, body } = await post(['line', blob('{"qty":')]);
    expect([status, body.errors[0].message]).toEqual([400, 'line must be valid JSON text']);
    expect((await post(['lines', json([{ qty: 1 }, '{qty}'])])).errors).toEqual(['body lines.1:json']);
    expect((await post(['line', blob(Buffer.from('{"note":"Zoë"}', 'latin1'))])).errors).toEqual([
      'body line:encoding',
    ]);
  });

  test('JSON counts as text', async () => {
    const half = json({ qty: 1, note: 'a'.repeat(1_100_000) });
    expect((await post(['line', half])).status).toBe(200);
    expect((await post(['line', half], ['lines', half])).errors).toEqual(['body :maxText']);
  });
});

test("where a class has no file field, the other files of the app's own multer stay the app's", async () => {
  const elsewhere = {
    _handleFile: (_req: unknown, { stream }: any, done: any) =>
      stream.resume().on('end', () => done(null, { path: 'https://example.com/a', size: 1 })),
    _removeFile: (_req: unknown, _file: unknown, done: any) => done(null),
  };
  for (const storage of [undefined, elsewhere]) {
    const send = await express.start({ controllers: [Listings] }, (app) =>
      app.use(require('multer')({ storage }).any()),
    );
    const reply = await send('POST /no-files', multipart(['card[token]', 't'], ['photos', png(), 'a.png']));
    expect(reply.body).toEqual({ card: { token: 't' } });
  }
});

test('a text part is JSON only where it can be nothing else', async () => {
  const send = await express.start({ controllers: [Listings] });
  const part = (key: string, text: string, type = 'text/plain') =>
    `--B\r\nContent-Disposition: form-data; name="${key}"\r\nContent-Type: ${type}\r\n\r\n${text}\r\n`;
  const post = async (...parts: string[]) =>
    (await send('POST /listing', { body: `${parts.join('')}--B--\r\n`, type: 'multipart/form-data; boundary=B' })).body;
  const JSON_TYPE = 'application/json';

  expect(await post(part('line', '{"qty":1}'), part('tags', '["a"]', JSON_TYPE))).toEqual({
    line: { qty: 1 },
    tags: ['a'],
  });
  expect(await post(part('tags', '["a"]'), part('title', '{}', JSON_TYPE), part('filtered', '{}', JSON_TYPE))).toEqual({
    tags: ['["a"]'],
    title: '{}',
    filtered: { token: 'read {}' },
  });
  expect((await post(part('line', '{qty}'))).errors).toMatchObject([{ field: 'line', rule: 'json' }]);
});
