import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { instanceToPlain } from 'class-transformer';
import fc from 'fast-check';
import { Dimensions, Image, IsFile, Mime, toUpload, validateClass } from 'dtogate';
import { classWith } from '../support';
import { broken, fileOf, png, useFolders } from './support';
import { streamedZip } from './zip';

const newFolder = useFolders();
const AnyFile = classWith(IsFile());
const media = (name: string): Buffer => readFileSync(join(__dirname, 'media', name));

/** The type and extension of content, which must be the same from a `File`, from memory and from disk. */
async function detected(content: Buffer | string, originalname = 'blob'): Promise<string> {
  const [buffer, path] = [Buffer.from(content), join(newFolder(), 'stored')];
  writeFileSync(path, buffer);
  const stored = [{ buffer }, { path }].map((where) => toUpload({ originalname, size: buffer.length, ...where }));
  const found = new Set<string>();
  for (const field of [fileOf(buffer, originalname), ...stored]) {
    const { type, extension } = (await validateClass(AnyFile, { field })).field;
    found.add(`${type} ${extension}`);
  }
  return [...found].join(' or ');
}

async function acceptedAs(file: File, names: readonly string[]): Promise<string[]> {
  const verdicts = await Promise.all(names.map((name) => broken(file, Mime([name]))));
  return names.filter((_, index) => verdicts[index].length === 0);
}

describe('a streamed zip of over 1 MiB', () => {
  const noise = createHash('shake256', { outputLength: 1_200_000 }).update('noise').digest();
  const office = (type: string) => ({
    'part.bin': noise,
    '[Content_Types].xml': `<Types><Override PartName="/main.xml" ContentType="application/vnd.${type}.main+xml"/></Types>`,
  });
  const sheet = office('openxmlformats-officedocument.spreadsheetml.sheet');

  test.each([
    ['xlsx', sheet],
    ['docx', office('openxmlformats-officedocument.wordprocessingml.document')],
    ['pptx', office('openxmlformats-officedocument.presentationml.presentation')],
    ['xlsm', office('ms-excel.sheet.macroEnabled')],
    ['odt', { 'content.xml': noise, mimetype: 'application/vnd.oasis.opendocument.text' }],
    ['epub', { 'a.jpg': noise, mimetype: 'application/epub+zip' }],
    ['zip', { 'xl/part.bin': noise, 'inner/[Content_Types].xml': sheet['[Content_Types].xml'] }],
    ['zip', office('unknown')],
  ])('is %s', async (extension, entries) => {
    expect((await detected(streamedZip(entries))).split(' ').slice(1)).toEqual([extension]);
  });

  test.each([
    ['Zip64 records', streamedZip(sheet, { zip64: true })],
    ['a comment', streamedZip(sheet, { comment: 'made by a test' })],
    [
      'many entries',
      streamedZip({ ...Object.fromEntries(Array.from({ length: 1100 }, (_, n) => [`s${n}`, 'a'])), ...sheet }),
    ],
  ])('is told with %s', async (_, bytes) => {
    expect(await acceptedAs(fileOf(bytes), ['xlsx', 'zip', 'docx'])).toEqual(['xlsx']);
  });

  test('that is cut off stays a zip', async () => {
    expect(await detected(streamedZip(sheet).subarray(0, -30))).toBe('application/zip zip');
  });
});

describe('sound and video from ffmpeg', () => {
  const NAMES =
    'audio/* video/* audio/webm video/webm webm audio/mp4 audio/x-m4a video/mp4 m4a mp4 mka mkv ogg opus audio/ogg';

  test.each([
    ['audio.webm', 'audio/webm webm', 'audio/* audio/webm video/webm webm'],
    ['audio-live.webm', 'audio/webm webm', 'audio/* audio/webm video/webm webm'],
    ['audio.mka', 'audio/matroska mka', 'audio/* mka mkv'],
    ['audio.m4a', 'audio/x-m4a m4a', 'audio/* audio/mp4 audio/x-m4a m4a'],
    ['audio-mp42.m4a', 'audio/mp4 m4a', 'audio/* audio/mp4 audio/x-m4a video/mp4 m4a mp4'],
    ['audio-fragmented.mp4', 'audio/mp4 m4a', 'audio/* audio/mp4 audio/x-m4a video/mp4 m4a mp4'],
    ['audio-chapter-pictures.m4b', 'audio/mp4 m4b', 'audio/* audio/mp4 audio/x-m4a'],
    ['audio.3gp', 'audio/3gpp 3gp', 'audio/*'],
    ['audio-opus.ogg', 'audio/ogg opus', 'audio/* ogg opus audio/ogg'],
    ['audio-vorbis.ogg', 'audio/ogg ogg', 'audio/* ogg audio/ogg'],
    ['video.webm', 'video/webm webm', 'video/* video/webm webm'],
    ['video-silent.webm', 'video/webm webm', 'video/* video/webm webm'],
    ['video.mkv', 'video/matroska mkv', 'video/* mkv'],
    ['video-mp42.mp4', 'video/mp4 mp4', 'video/* video/mp4 mp4'],
    ['video-fragmented.mp4', 'video/mp4 mp4', 'video/* video/mp4 mp4'],
    ['video-mjpeg.mp4', 'video/mp4 mp4', 'video/* video/mp4 mp4'],
    ['video-branded-m4a.mp4', 'video/mp4 mp4', 'video/* video/mp4 mp4'],
    ['video-opus-first.ogv', 'video/ogg ogv', 'video/*'],
  ])('%s is %s', async (name, type, names) => {
    expect(await detected(media(name))).toBe(type);
    expect((await acceptedAs(fileOf(media(name)), NAMES.split(' '))).join(' ')).toBe(names);
  });

  test.each(['video.webm', 'video.mkv', 'video-mp42.mp4', 'video-fragmented.mp4'])(
    '%s is no sound wherever it is cut',
    async (name) => {
      const bytes = media(name);
      for (let length = 8; length < bytes.length; length += 37)
        expect((await validateClass(AnyFile, { field: fileOf(bytes.subarray(0, length)) })).field.type).not.toMatch(
          /^audio/,
        );
    },
  );

  test('a damaged container has a type, and throws nothing', async () => {
    const files = readdirSync(join(__dirname, 'media'))
      .filter((name) => name !== 'make')
      .map(media);
    files.push(streamedZip({ a: 'a', mimetype: 'a/b' }, { zip64: true }));
    const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 0x80, 0xff)), { minLength: 1, maxLength: 20 });
    const property = fc.asyncProperty(fc.constantFrom(...files), changes, async (file, edits) => {
      const bytes = Buffer.from(file);
      for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
      expect((await validateClass(AnyFile, { field: fileOf(bytes) })).field.type).toMatch(/^\w+\/./);
    });
    await fc.assert(property, { seed: 11, numRuns: 150 });
  });
});

describe('a file named .md', () => {
  const NAMES = ['md', 'text/markdown', 'txt', 'text/*', 'html', 'svg', 'xml'];

  test.each([
    '<p align="center"><img src="logo.png"></p>\n\n# Title',
    '<!-- badges -->\n<div align="center">\n\n# Title\n\n</div>',
    '<details><summary>More</summary>\n\ntext\n\n</details>',
    '<picture><source srcset="a.png"/></picture>\n# Title',
    '<svg width="9" height="9"></svg>\n\n# Title',
  ])('that opens as %j is Markdown, but only by that name', async (text) => {
    expect(await acceptedAs(fileOf(text, 'README.md'), NAMES)).toEqual(['md', 'text/markdown']);
    expect(await acceptedAs(fileOf(text, 'README.txt'), NAMES)).not.toContain('md');
  });

  test.each([
    ['<!DOCTYPE html><p>a', 'html'],
    ['<html><body>a</body></html>', 'html'],
    ['<!-- a --> <SCRIPT>alert(1)</SCRIPT>', 'html'],
    ['<iframe src="a"></iframe>', 'html'],
    ['<svg xmlns="http://www.w3.org/2000/svg"><g/></svg>\n', 'svg'],
    ['<?xml version="1.0"?><a/>', 'xml'],
  ])('that is the document %j stays %s', async (text, name) => {
    expect((await acceptedAs(fileOf(text, 'a.md'), NAMES)).filter((one) => one !== 'text/*' || name !== 'xml')).toEqual(
      [name],
    );
  });
});

describe('Dimensions and an SVG', () => {
  const svg = (attributes: string, before = '') =>
    fileOf(`${before}<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><rect width="1" height="1"/></svg>`);
  const judged = (file: File, bounds: Parameters<typeof Dimensions>[0]) =>
    broken(file, Image({ allowSvg: true }), Dimensions(bounds));

  test.each([
    'viewBox="0 0 24 24"',
    'width="100%" height="100%" viewBox="0,0,24,24"',
    'stroke-width="2"',
    'width="24"',
  ])('with %s it has no size, and is not measured', async (attributes) => {
    expect(await judged(svg(attributes), { minWidth: 200, maxHeight: 10, ratio: '16/9' })).toEqual([]);
    expect(await broken(svg(attributes), Dimensions({ minWidth: 1 }))).toEqual(['dimensions']);
  });

  test.each([
    svg('width="96" height="48" viewBox="0 0 5 5"'),
    svg(`width='1in' height = "36pt"`),
    svg('width="96px" viewBox="0, 0, 2, 1"'),
    svg('height="48" width="100%" viewBox="0 0 2 1"'),
    svg('width="96" height="48"', `<!-- <svg width="1" height="1"> ${'licence '.repeat(200)}-->`),
  ])('one with a size of its own is measured: %#', async (file) => {
    expect(await judged(file, { width: 96, height: 48 })).toEqual([]);
    expect(await judged(file, { minWidth: 97 })).toEqual(['dimensions']);
  });

  test('one that is cut off, or of no width, fails', async () => {
    for (const file of [fileOf('<svg viewBox="0 0'), svg('width="0" height="9"')])
      expect(await judged(file, { maxWidth: 9 })).toEqual(['dimensions']);
  });
});

test('an Upload keeps its type through class-transformer, as in a response, and shows no path', async () => {
  const dto = await validateClass(AnyFile, { field: fileOf(png(), 'a.png') });
  await dto.field.moveTo(newFolder());
  expect(instanceToPlain(dto)).toEqual({ field: { name: 'a.png', size: png().length, type: 'image/png' } });
});
