import 'reflect-metadata';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { inspect } from 'node:util';
import {
  AnyOf,
  DefinitionError,
  defineFilter,
  defineRule,
  Each,
  Image,
  IsFile,
  IsString,
  MoveTo,
  Nested,
  RemoveFile,
  Required,
  toUpload,
  Upload,
  validateClass,
  validateClassSync,
} from 'dtogate';
import { optional } from '../../lib/files/optional';
import { asyncFailures, classWith } from '../support';
import { broken, entriesOf, fileOf, png, useFolders } from './support';

const newFolder = useFolders();

class Profile {
  @Required() avatar!: Upload;
}

function onDisk(content: Buffer | string, originalname = 'a.png') {
  const path = join(newFolder(), 'stored');
  writeFileSync(path, content);
  return { originalname, path, size: content.length, mimetype: 'text/html' };
}

describe.each([
  ['a web File', () => new File([png()], 'a.png', { type: 'text/html' })],
  ['a file in memory', () => toUpload({ originalname: 'a.png', buffer: png(), size: png().length })],
  ['a file on disk', () => toUpload(onDisk(png()))],
])('%s', (_, make) => {
  test('becomes an Upload of the detected type, with no rule but its property type', async () => {
    const { avatar } = await validateClass(Profile, { avatar: make() });
    expect(avatar).toBeInstanceOf(Upload);
    expect(avatar.extension).toBe('png');
    expect(JSON.parse(JSON.stringify(avatar))).toEqual({ name: 'a.png', size: png().length, type: 'image/png' });
    expect(inspect(avatar)).not.toContain('stored');
  });

  test('can be read more than once', async () => {
    const { avatar } = await validateClass(Profile, { avatar: make() });
    for (const read of [avatar.buffer(), buffer(avatar.stream()), avatar.buffer()]) expect(await read).toEqual(png());
  });

  test('is detected on an existing instance', async () => {
    const { avatar } = await validateClass(Object.assign(new Profile(), { avatar: make() }));
    expect(avatar.type).toBe('image/png');
  });
});

test('what only looks like a file is refused, and its path is left alone', async () => {
  const file = onDisk(png());
  const folder = newFolder();
  const { path } = file;
  const forged = [file, { ...file, filepath: path, name: 'a', type: 'image/png' }, path, JSON.stringify(file), 5];
  for (const value of [...forged, png(), new Blob([png()]), { 'Symbol(dtogate.Upload)': true, path }]) {
    expect(await broken(value, Image(), MoveTo(folder), RemoveFile())).toEqual(['file']);
  }
  expect([existsSync(path), entriesOf(folder)]).toEqual([true, []]);
});

test('a file is no text and no object', async () => {
  expect(await broken(fileOf('a'), IsString())).toEqual(['string']);
  expect(
    await broken(
      toUpload(fileOf('a')),
      Nested(() => Profile),
    ),
  ).toEqual(['object']);
});

test('an empty file input is absent, and an empty file is a file', async () => {
  expect(await asyncFailures(Profile, { avatar: fileOf('', '') })).toEqual(['avatar:required']);
  const { avatar } = await validateClass(Profile, { avatar: fileOf('', 'empty.txt') });
  expect(avatar.toJSON()).toEqual({ name: 'empty.txt', size: 0, type: 'application/octet-stream' });
});

test('own rules and filters see the detected type, and a filter may make the file', async () => {
  const IsPng = defineRule({
    name: 'isPng',
    accepts: ['file'],
    message: '-',
    test: () => (f) => f.extension === 'png',
  });
  expect(await broken(fileOf(png()), IsPng())).toEqual([]);
  expect(await broken(fileOf('text'), IsPng())).toEqual(['isPng']);
  const FromBase64 = defineFilter({ name: 'asFile', filter: () => (text) => fileOf(Buffer.from(`${text}`, 'base64')) });
  expect(await broken(png().toString('base64'), FromBase64(), IsPng())).toEqual([]);
});

test('files are found in lists, nested classes and choices, and the input is not changed', async () => {
  const Dto = classWith(AnyOf(IsString(), Image(), Each(Nested(() => Profile))));
  expect((await validateClass(Dto, { field: 'text' })).field).toBe('text');
  expect((await validateClass(Dto, { field: fileOf(png()) })).field.type).toBe('image/png');
  expect(await asyncFailures(Dto, { field: fileOf('text') })).toEqual(['field:anyOf']);

  const input = { field: Object.freeze([Object.freeze({ avatar: fileOf(png()) })]) };
  expect((await validateClass(Dto, input)).field[0].avatar.type).toBe('image/png');
  expect(input.field[0].avatar).toBeInstanceOf(File);
});

test('the Sync calls refuse a class with a file field', () => {
  const call = () => validateClassSync(classWith(IsFile()), {});
  expect(call).toThrow(DefinitionError);
  expect(call).toThrow(/Dto\.field: detecting a file's type: it is async/);
});

describe('toUpload', () => {
  test.each([
    [Buffer.from('résumé 履歴.pdf').toString('latin1'), 'résumé 履歴.pdf'],
    ['résumé.pdf', 'résumé.pdf'],
    ['履歴.pdf', '履歴.pdf'],
    ['C:\\Users\\me\\a.pdf', 'a.pdf'],
    ['../../a.pdf', 'a.pdf'],
  ])('reads the name %s as %s', (originalname, name) => {
    expect(toUpload({ originalname, buffer: png(), size: 1 }).name).toBe(name);
  });

  test('gives one Upload for one file, and nothing for none', () => {
    const file = onDisk('a');
    expect(toUpload(file)).toBe(toUpload(toUpload(file)));
    expect(toUpload(undefined)).toBeUndefined();
  });

  test.each([null, 'a.png', [], { path: '/a', size: 1 }, { originalname: 'a', size: 1 }, { filepath: '/a', size: 1 }])(
    'refuses %j',
    (value) => expect(() => toUpload(value as never)).toThrow(/toUpload takes one file/),
  );

  test("a file that has gone from the disk is the server's fault, not a field error", async () => {
    const avatar = toUpload({ originalname: 'a', size: 1, path: join(newFolder(), 'gone') });
    await expect(validateClass(Profile, { avatar })).rejects.toMatchObject({ code: 'ENOENT' });
  });
});

describe('an optional package that cannot be loaded', () => {
  test('is named, with the command that installs it', async () => {
    const load = optional('multer', (fail) =>
      Promise.resolve('./no-such-package')
        .then((name) => require(name))
        .catch(fail),
    );
    await expect(load()).rejects.toThrow(
      /to read multipart requests, but it is not installed; run: npm install multer/,
    );
  });

  test('is explained when Jest lacks its flag', async () => {
    const cause = Object.assign(new TypeError('-'), { code: 'ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING_FLAG' });
    await expect(optional('file-type', (fail) => fail(cause))()).rejects.toThrow(/--experimental-vm-modules jest/);
  });
});
