import { existsSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import fs from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import {
  CopyTo,
  DefinitionError,
  defineSchema,
  Each,
  IsFile,
  MoveTo,
  RemoveFile,
  Required,
  toUpload,
  Upload,
  validateClass,
} from 'dtogate';
import { asyncFailures, classWith } from '../support';
import { entriesOf, fileOf, useFolders } from './support';

const newFolder = useFolders();
const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const failure = (code: string) => Object.assign(new Error(code), { code });
/** A second device, where the system has one. */
const OTHER_DEVICE = existsSync('/dev/shm') ? '/dev/shm' : undefined;

afterEach(() => jest.restoreAllMocks());

function onDisk(content: string, originalname = 'a.txt', folder = newFolder()): Upload {
  const path = join(folder, 'stored');
  writeFileSync(path, content);
  return toUpload({ originalname, path, size: content.length });
}

async function act(file: unknown, ...actions: unknown[]): Promise<Upload> {
  return (await validateClass(classWith(IsFile(), ...actions), { field: file }, { context: 7 })).field;
}

describe.each([
  ['in memory', (content: string, name = 'a.txt') => toUpload(fileOf(content, name))],
  ['on disk', (content: string, name?: string) => onDisk(content, name)],
  ['on another device', (content: string, name?: string) => onDisk(content, name, newFolder(OTHER_DEVICE))],
])('a file %s', (_, make) => {
  test('is copied, moved and removed in order, with callbacks', async () => {
    const [copies, kept] = [join(newFolder(), 'made', 'here'), newFolder()];
    const seen: unknown[] = [];
    const callback = (file: Upload, path: string | undefined, { context }) =>
      seen.push([file.name, path, existsSync(path as string), context]);
    const file = make('one');
    const source = file.path;

    await act(file, CopyTo(copies, { callback }), MoveTo(kept, { callback }), RemoveFile({ callback }));
    expect(seen).toEqual([
      ['a.txt', join(copies, 'a.txt'), true, 7],
      ['a.txt', join(kept, 'a.txt'), true, 7],
      ['a.txt', join(kept, 'a.txt'), false, 7],
    ]);
    expect([read(file.copies[0]), entriesOf(copies), entriesOf(kept)]).toEqual(['one', ['a.txt'], []]);
    expect(source !== undefined && existsSync(source)).toBe(false);
    await expect(file.buffer()).rejects.toThrow('The upload "a.txt" cannot be read: it was removed');
  });

  test('can be read where it was moved, and its JSON does not say where that is', async () => {
    const folder = newFolder();
    const file = await act(make('one'), MoveTo(folder));
    expect([file.path, `${await file.buffer()}`]).toEqual([join(folder, 'a.txt'), 'one']);
    expect(statSync(file.path as string).nlink).toBe(1);
    expect(JSON.stringify(file)).not.toContain(folder);
  });

  test('overwrites nothing unless asked, however many come at once', async () => {
    const folder = newFolder();
    const contents = Array.from({ length: 20 }, (_, index) => `file ${index}`);
    const files = await Promise.all(contents.map((content) => act(make(content, 'a.tar.gz'), MoveTo(folder))));
    expect(files.map(({ path }) => read(path as string))).toEqual(contents);
    expect(entriesOf(folder).filter((name) => /^a(?:-\w{8})?\.tar\.gz$/.test(name))).toHaveLength(20);

    await act(make('new', 'a.tar.gz'), MoveTo(folder, { overwrite: true }));
    expect([read(folder, 'a.tar.gz'), entriesOf(folder).length]).toEqual(['new', 20]);
  });

  test.each([false, true])('follows no link and replaces no folder, with overwrite %s', async (overwrite) => {
    const [folder, outside] = [newFolder(), newFolder()];
    writeFileSync(join(outside, 'secret'), 'secret');
    symlinkSync(join(outside, 'secret'), join(folder, 'link'));
    symlinkSync(join(outside, 'missing'), join(folder, 'dangling'));
    mkdirSync(join(folder, 'folder'));
    for (const name of ['link', 'dangling', 'folder']) {
      const { path } = await act(make('new', name), MoveTo(folder, { overwrite }));
      expect([dirname(path as string), read(path as string)]).toEqual([folder, 'new']);
    }
    expect([entriesOf(outside), read(outside, 'secret')]).toEqual([['secret'], 'secret']);
  });

  test('is saved on a file system without hard links', async () => {
    jest.spyOn(fs, 'link').mockRejectedValue(failure('EPERM'));
    const folder = newFolder();
    const files = await Promise.all(['one', 'two'].map((content) => act(make(content), MoveTo(folder))));
    expect([files.map(({ path }) => read(path as string)), entriesOf(folder).length]).toEqual([['one', 'two'], 2]);
  });
});

test('a move that fails halfway leaves nothing, and keeps both the source and what it would have replaced', async () => {
  jest.spyOn(fs, 'link').mockRejectedValue(failure('EXDEV'));
  jest.spyOn(fs, 'copyFile').mockImplementation(async (_, target) => {
    writeFileSync(target, 'ha');
    throw failure('ENOSPC');
  });
  const [folder, file] = [newFolder(), onDisk('half')];
  writeFileSync(join(folder, 'a.txt'), 'old');
  await expect(act(file, MoveTo(folder, { overwrite: true }))).rejects.toMatchObject({ code: 'ENOSPC' });
  expect([entriesOf(folder), read(folder, 'a.txt'), `${await file.buffer()}`]).toEqual([['a.txt'], 'old', 'half']);
});

test('a file that is moved onto itself stays', async () => {
  const folder = newFolder();
  await act(onDisk('one', 'stored', folder), MoveTo(folder, { overwrite: true }));
  expect([entriesOf(folder), read(folder, 'stored')]).toEqual([['stored'], 'one']);
});

test('nothing happens while any field is invalid', async () => {
  const [folder, file] = [newFolder(), onDisk('one')];
  const Dto = defineSchema({ file: [IsFile(), CopyTo(folder), RemoveFile()], title: [Required()] });
  expect(await asyncFailures(Dto, { file })).toEqual(['title:required']);
  expect([entriesOf(folder), read(file.path as string)]).toEqual([[], 'one']);
});

test('one file is done before the next starts, and an exception stops the rest', async () => {
  const [folder, log] = [newFolder(), [] as string[]];
  const note = (step: string) => async (file: Upload) => {
    await sleep(file.name === 'a' ? 20 : 0);
    if (file.name === 'c') throw new Error('stop');
    log.push(`${step} ${file.name}`);
  };
  const Dto = classWith(
    Each(IsFile(), CopyTo(folder, { callback: note('copy') }), RemoveFile({ callback: note('remove') })),
  );
  const field = [...'abcd'].map((name) => fileOf(name, name));
  await expect(validateClass(Dto, { field })).rejects.toThrow('stop');
  expect(log).toEqual(['copy a', 'remove a', 'copy b', 'remove b']);
  expect(entriesOf(folder)).toEqual(['a', 'b', 'c']);
});

test('the folder and the name can be fixed or come from functions', async () => {
  const folder = newFolder();
  const byUser = MoveTo((_, { context }) => join(folder, `${context}`), { name: async (f) => `../b.${f.extension}` });
  const file = await act(fileOf('one'), CopyTo(folder, { name: 'latest' }), CopyTo(join(folder, 'more')), byUser);
  expect([...file.copies, file.path]).toEqual(['latest', 'more/file', '7/b.txt'].map((path) => join(folder, path)));
});

test('actions work in filter strings', async () => {
  const [copies, kept] = [newFolder(), newFolder()];
  writeFileSync(join(kept, 'a'), 'old');
  const filters = { after: { file: `copyTo:${copies}|move_to:${kept},overwrite` } };
  await validateClass(defineSchema({ file: 'file' }, { filters }), { file: fileOf('new', 'a') });
  expect([read(copies, 'a'), read(kept, 'a')]).toEqual(['new', 'new']);
});

describe("a client's name", () => {
  const savedAs = async (name: string, folder = newFolder()): Promise<string> => {
    const path = await toUpload(fileOf('a', 'a')).copyTo(folder, { name });
    expect(dirname(path)).toBe(folder);
    return basename(path);
  };

  test.each([
    ['résumé 履歴 😀.pdf', 'résumé 履歴 😀.pdf'],
    ['../../a.txt', 'a.txt'],
    ['..\\..\\a.txt', 'a.txt'],
    ['/tmp/a.txt', 'a.txt'],
    ['..', 'file'],
    ['a/', 'file'],
    [' .htaccess', 'htaccess'],
    ['a.php\0.png', 'a.php_.png'],
    ['a\r\n.txt. .', 'a__.txt'],
    ['C:a.txt:stream', 'C_a.txt_stream'],
    ['a\u202egnp.exe', 'a_gnp.exe'],
    ['NUL', '_NUL'],
    ['com1.tar.gz', '_com1.tar.gz'],
    ['console.txt', 'console.txt'],
    [`${'😀'.repeat(300)}.png`, `${'😀'.repeat(59)}.png`],
    [`a.${'b'.repeat(300)}`, `a.${'b'.repeat(238)}`],
  ])('%j is saved as %j', async (name, saved) => expect(await savedAs(name)).toBe(saved));

  test('always gives one visible file in the folder', async () => {
    const folder = newFolder();
    const piece = fc.constantFrom(
      '.',
      '..',
      '/',
      '\\',
      '\0',
      ' ',
      'con',
      'a',
      '\ud800',
      '.tar',
      '語'.repeat(29),
      'x'.repeat(99),
    );
    const property = fc.asyncProperty(fc.string({ unit: piece }), async (name) => {
      expect(await savedAs(name, folder)).toMatch(/^[^.]/);
    });
    await fc.assert(property, { seed: 5, numRuns: 300 });
    expect(entriesOf(folder)).toHaveLength(300);
  });
});

test.each<[(folder: string) => unknown[], RegExp]>([
  [(folder) => [Each(IsFile()), MoveTo(folder)], /put it in Each/],
  [(folder) => [MoveTo(folder)], /add IsFile/],
  [() => [IsFile(), MoveTo('')], /give it a folder/],
  [(folder) => [IsFile(), MoveTo(folder, { name: 'a/b' })], /plain name without folders/],
  [(folder) => [IsFile(), MoveTo(folder, { name: 5 as never })], /"name" must be/],
  [(folder) => [IsFile(), MoveTo(folder, { overwrite: 'no' as never })], /true or false/],
  [() => [IsFile(), MoveTo(() => undefined as never)], /must give text/],
  [() => [IsFile(), RemoveFile({ callback: 'a' as never })], /must be a function/],
  [() => [IsFile(), RemoveFile({ stage: 'before' })], /must be an after-filter/],
])('mistake %# is a DefinitionError', async (make, problem) => {
  const attempt = validateClass(classWith(...make(newFolder())), { field: fileOf('a') });
  await expect(attempt).rejects.toThrow(DefinitionError);
  await expect(attempt).rejects.toThrow(problem);
});
