import { randomBytes } from 'node:crypto';
import {
  AnyOf,
  defineSchema,
  Dictionary,
  Each,
  FileSize,
  Image,
  IsFile,
  IsString,
  Label,
  Max,
  registerLocale,
  Union,
} from 'dtogate';
import { takesFiles } from '../../../lib/files/multipart';
import { resolveTarget } from '../../../lib/model/resolve';
import { classWith } from '../../support';
import { fileOf, png, pngOfSize } from '../support';
import { digest, END, partHead, post, serve, type Part } from './server';

const MB = 1024 * 1024;
const times = (count: number, part: (index: number) => Part): Part[] =>
  Array.from({ length: count }, (_, i) => part(i));
const bytes = (count: number) => fileOf(Buffer.alloc(count));

const Listing = defineSchema({
  title: 'required|string',
  cover: [Image(), FileSize({ max: '1kb' })],
  manual: 'file',
  photos: 'array|max:3',
  'photos.*': 'file|max:100',
  lines: 'array|max:2',
  'lines.*.qty': 'integer',
  'lines.*.image': 'file|fileSize:200',
});

test('takesFiles looks at any depth', () => {
  expect(takesFiles(resolveTarget(classWith(Each(AnyOf(IsString(), IsFile())))))).toBe(true);
  expect(takesFiles(resolveTarget(classWith(Each(IsString()))))).toBe(false);
});

test('text and files make one body, with small files in memory and large ones on disk', async () => {
  const manual = randomBytes(3 * MB);
  const { status, body } = await post(await serve(Listing), [
    ['title', 'Zoë 履歴'],
    ['cover', new File([png()], 'обложка "1" 😀.txt', { type: 'text/html' })],
    ['photos[]', fileOf('one', '1')],
    ['manual', fileOf(manual)],
    ['photos[]', fileOf('two', '2')],
    ['lines[0][qty]', '4'],
    ['lines[1][image]', fileOf(png())],
  ]);
  expect(status).toBe(200);
  expect(body).toMatchObject({
    title: 'Zoë 履歴',
    cover: { name: 'обложка "1" 😀.txt', type: 'image/png', isOnDisk: false, digest: digest(png()) },
    manual: { size: 3 * MB, isOnDisk: true, digest: digest(manual) },
    photos: [{ name: '1' }, { name: '2' }],
    lines: [{ qty: 4 }, { image: { type: 'image/png' } }],
  });
});

test('many small files do not all stay in memory', async () => {
  const { body } = await post(
    await serve(classWith(Each(IsFile()))),
    times(40, () => ['field', bytes(200_000)]),
  );
  expect(body.field.filter(({ isOnDisk }) => !isOnDisk)).toHaveLength(20);
  expect(new Set(body.field.map((file) => file.digest))).toEqual(new Set([digest(Buffer.alloc(200_000))]));
});

test('an empty file input is absent, and bytes without a name are refused', async () => {
  const port = await serve(Listing);
  const title = `${partHead('title')}a\r\n`;
  const empty = await post(port, `${title}${partHead('cover', '')}\r\n${partHead('photos[]', '')}\r\n${END}`);
  expect(empty.body).toEqual({ title: 'a' });
  expect((await post(port, `${title}${partHead('manual', '')}bytes\r\n${END}`)).errors).toEqual(['manual:file']);
});

describe('a body within the limits', () => {
  test.each<[string, Part[], string[]]>([
    ['one file for a list', [['photos', bytes(100)]], []],
    ['a file at its limit', [['cover', fileOf(pngOfSize(1024))]], []],
    ['a list at its limit', times(3, (index) => [`photos[${index * 5}]`, bytes(1)]), []],
    ['text for a file', [['manual', '/tmp/a']], ['manual:file']],
    [
      'fields that spell a file',
      [
        ['manual[path]', '/tmp/a'],
        ['manual[size]', '1'],
      ],
      ['manual:file'],
    ],
    ['a file for text', [['lines[0][qty]', bytes(1)]], ['lines.0.qty:integer']],
    ['two files for one', times(2, () => ['manual', bytes(1)]), ['manual:file']],
    [
      'several faults',
      [
        ['cover', fileOf('a', 'a.png')],
        ['lines[0][qty]', 'x'],
      ],
      ['cover:image', 'lines.0.qty:integer'],
    ],
    [
      'odd keys',
      [
        ['__proto__', bytes(1)],
        ['a[4294967294]', '1'],
        ['a[]', '1'],
        ['constructor[a]', '1'],
      ],
      [],
    ],
  ])('with %s', async (_, parts, errors) => {
    const answer = await post(await serve(Listing), [['title', 'a'], ...parts]);
    expect([answer.status, answer.errors]).toEqual([errors.length > 0 ? 422 : 200, errors]);
  });

  test('with an undeclared file follows the policy for unknown keys', async () => {
    const parts: Part[] = [
      ['title', 'a'],
      ['extra', bytes(3 * MB)],
    ];
    expect((await post(await serve(Listing), parts)).body).toEqual({ title: 'a' });
    expect((await post(await serve(Listing, { unknownKeys: 'reject' }), parts)).errors).toEqual(['extra:unknownKey']);
  });
});

describe('a passed limit is the only error, as the rest is not read', () => {
  test.each<[Part[], string, string]>([
    [[['cover', bytes(1025)]], 'cover:fileSize', 'cover must be a file of at most 1 KB'],
    [
      [
        ['photos', bytes(1)],
        ['photos', bytes(101)],
      ],
      'photos.1:max',
      'photos.1 must have at most 100 bytes',
    ],
    [[['lines[1][image]', bytes(201)]], 'lines.1.image:fileSize', 'lines.1.image must be a file of at most 200 B'],
    [times(4, () => ['photos[]', bytes(1)]), 'photos:max', 'photos must have at most 3 items'],
    [times(3, (index) => [`lines[${index}][image]`, bytes(1)]), 'lines:max', 'lines must have at most 2 items'],
    [times(101, (index) => [`x${index}`, bytes(1)]), ':maxFiles', 'body has too many files; the limit is 100'],
    [times(10_001, () => ['x', '']), ':maxFields', 'body has too many text fields; the limit is 10000'],
    [[['x', 'a'.repeat(3 * MB)]], ':maxText', 'body has too much text; the limit is 2 MB'],
    [times(30, () => ['x', 'a'.repeat(100_000)]), ':maxText', 'body has too much text; the limit is 2 MB'],
  ])('%#', async (parts, error, message) => {
    const { status, errors, body } = await post(await serve(Listing), parts);
    expect([status, errors]).toEqual([422, [error]]);
    expect(body.errors[0]).toMatchObject({ message, source: 'body' });
  });

  test.each(['manual', 'undeclared'])('50 MB for %s, which has no rule', async (key) => {
    const { body } = await post(await serve(Listing), [[key, bytes(50 * MB + 1)]]);
    expect(body.errors).toMatchObject([{ field: key, message: `${key} must be a file of at most 50 MB` }]);
  });

  test('what the parser skips counts as text', async () => {
    const port = await serve(Listing);
    for (const start of ['', partHead('manual', ''), '--B\r\nX: y\r\n\r\n']) {
      expect((await post(port, `${start}${'a'.repeat(3 * MB)}\r\n${END}`)).errors).toEqual([':maxText']);
    }
  });
});

describe("the DTO's rules", () => {
  const count = { handle: ({ field }) => field.length ?? field.size };

  test('raise the defaults', async () => {
    const large = await serve(classWith(FileSize({ max: '51mb' })), count);
    expect((await post(large, [['field', bytes(51 * MB)]])).body).toBe(51 * MB);
    const many = await serve(classWith(Max(150), Each(IsFile())), count);
    expect(
      (
        await post(
          many,
          times(150, () => ['field', bytes(1)]),
        )
      ).body,
    ).toBe(150);
    const long = await serve(classWith(IsString(), Max(3 * MB)), count);
    expect((await post(long, [['field', 'é'.repeat(3 * MB)]])).body).toBe(3 * MB);
  });

  test('stop nothing while their condition or their group is off', async () => {
    for (const options of [{ when: () => false }, { groups: ['strict'] }]) {
      const port = await serve(classWith(IsFile(), FileSize({ max: 1, ...options })), count);
      expect((await post(port, [['field', bytes(9)]])).body).toBe(9);
    }
  });

  test('give the widest limit where there is a choice', async () => {
    const [small, large] = [5, 10].map((max) => defineSchema({ file: [FileSize({ max })] }));
    const port = await serve(classWith(Union('kind', { small: () => small, large: () => large })));
    const send = (kind: string, size: number) =>
      post(port, [
        ['field[file]', bytes(size)],
        ['field[kind]', kind],
      ]);
    expect((await send('large', 10)).status).toBe(200);
    expect((await send('small', 10)).body.errors[0].params).toEqual({ max: '5 B' });
    expect((await send('small', 11)).body.errors[0].params).toEqual({ max: '10 B' });
  });

  test('reach into dictionaries and choices', async () => {
    const Node = defineSchema({ named: [Dictionary(AnyOf(IsString(), FileSize({ max: 5 })))] });
    const port = await serve(Node);
    expect(
      (
        await post(port, [
          ['named[a]', bytes(5)],
          ['named[b]', 'text'],
        ])
      ).body.named,
    ).toMatchObject({ a: { size: 5 }, b: 'text' });
    expect((await post(port, [['named[a]', bytes(6)]])).errors).toEqual(['named.a:fileSize']);
  });

  test("word the error as validation would, with the rule's options, the label, the class's messages and the locale", async () => {
    const send = async (Dto: unknown, options = {}) =>
      (await post(await serve(Dto, options), [['field', bytes(2)]])).body;
    const rule = FileSize({ max: 1, status: 413, code: 'BIG', message: ':attribute is big' });
    expect(await send(classWith(Label('Photo'), rule))).toMatchObject({
      status: 413,
      errors: [{ code: 'BIG', message: 'Photo is big' }],
    });
    const Worded = defineSchema({ field: 'fileSize:1' }, { messages: { 'field.fileSize': 'over :max' } });
    expect((await send(Worded)).errors[0].message).toBe('over 1 B');
    registerLocale('eo', { fileSize: ':attribute superas :max' });
    expect((await send(classWith(FileSize({ max: 1 })), { locale: 'eo' })).errors[0].message).toBe('field superas 1 B');
  });
});

test.each<[string, string, string?]>([
  ['no boundary', END, 'multipart/form-data'],
  ['no content', ''],
  ['other content', '{"title":"a"}'],
  ['no end', `${partHead('title')}a\r\n`],
  ['no end within a file', `${partHead('manual', 'a')}${'a'.repeat(MB)}`],
  ['no end within an undeclared file', `${partHead('extra', 'a')}a`],
  ['a broken header', `--B\r\n broken\r\n\r\na\r\n${END}`],
  ['a field without a name', `${partHead('')}a\r\n${END}`],
  ['a file without a key', `${partHead('', 'a')}a\r\n${END}`],
  [
    'an unknown charset',
    `--B\r\nContent-Disposition: form-data; name="a"\r\nContent-Type: text/plain; charset=x\r\n\r\na\r\n${END}`,
  ],
])('a body with %s is a 400', async (_, body, type = undefined) => {
  const answer = await post(await serve(Listing), body, type);
  expect([answer.status, answer.errors]).toEqual([400, [':multipart']]);
  expect(answer.body.errors[0].message).toBe('body must be complete and well-formed multipart/form-data');
});
