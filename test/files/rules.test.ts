import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import {
  DefinitionError,
  Dimensions,
  Extension,
  FileName,
  FileSize,
  Image,
  IsFile,
  Max,
  Mime,
  Rules,
  validateClass,
} from 'dtogate';
import { classWith } from '../support';
import { broken, fileOf, messagesOf, png } from './support';

const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>';
const CSV = 'id,name\r\n1,"Doe, J"\r\n2,Roe\r\n';
const BMP = hex('424d 3a000000 00000000 36000000 28000000 01000000 01000000 0100 1800' + '00'.repeat(28));
const GIF = Buffer.from('R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==', 'base64');

/** The headers of a JPEG of 40 by 30 pixels, with an EXIF orientation and blocks of 64 KB before its size. */
function jpeg(orientation = 1, blocks = 0): Buffer {
  return Buffer.concat([
    hex(`ffd8 ffe1 0022 457869660000 4d4d002a00000008 0001 0112 0003 00000001 000${orientation}0000 00000000`),
    ...Array.from({ length: blocks }, () => Buffer.concat([hex('ffe2 fffe')], 0x10000)),
    hex('ffc0 000b 08 001e 0028 01 011100 ffd9'),
  ]);
}

describe('the detected type', () => {
  test.each<[string, string | Buffer, string, string]>([
    ['a PNG named as text', png(), 'a.txt', 'image/png'],
    ['a JPEG', jpeg(), 'a', 'image/jpeg'],
    ['a GIF', GIF, 'a', 'image/gif'],
    ['a bitmap', BMP, 'a', 'image/bmp'],
    ['a PDF that is all text', '%PDF-1.4\n1 0 obj\n<<>>\nendobj\n', 'a.csv', 'application/pdf'],
    ['gzip', gzipSync('a'), 'a.csv', 'application/gzip'],
    ['text named as a PNG', 'hello', 'logo.png', 'text/plain'],
    ["a script behind a GIF's signature", 'GIF89a<?php echo 1; ?>', 'a.gif', 'text/plain'],
    ['a CSV without a name', CSV, 'blob', 'text/csv'],
    ['a CSV that starts with BM', 'BMI,age\n22,30\n', 'a', 'text/csv'],
    ['a CSV that starts with MZ', 'MZ;Mozambique\nNA;Namibia\n', 'a', 'text/csv'],
    ['a CSV that starts with "solid "', 'solid oak,3\npine,4\n', 'a', 'text/csv'],
    ['a CSV of one column', 'id\n1\n', 'ids.CSV', 'text/csv'],
    ['a CSV in Latin-1', Buffer.from('nom;âge\nZoé;3\n', 'latin1'), 'a', 'text/csv'],
    ['a CSV with a byte-order mark', `\ufeff${CSV}`, 'a', 'text/csv'],
    ['a CSV in UTF-16LE', Buffer.from(`\ufeff${CSV}`, 'utf16le'), 'a', 'text/csv'],
    ['a CSV in UTF-16BE', Buffer.from(`\ufeff${CSV}`, 'utf16le').swap16(), 'a', 'text/csv'],
    ['a CSV longer than the sample', CSV.repeat(9000), 'a', 'text/csv'],
    ['a TSV', 'a\tb\n1\t2\n', 'a', 'text/tab-separated-values'],
    ['JSON', '{"a":[1,\n2,3]}', 'a.csv', 'application/json'],
    ['broken JSON', '{"a":', 'a.json', 'text/plain'],
    ['Markdown that starts with a tag', '<p align="center">a</p>\n\n# Title', 'a.md', 'text/markdown'],
    ['Markdown', '# Title', 'a.markdown', 'text/markdown'],
    ['SVG', SVG, 'a.txt', 'image/svg+xml'],
    [
      'SVG with a prologue',
      `<?xml version="1.0"?>\n<!-- a > b -->\n<!DOCTYPE svg [<!-- -->]>${SVG}`,
      'a',
      'image/svg+xml',
    ],
    ['HTML named as a CSV', '<!DOCTYPE html><p>a,b\n<p>c,d', 'a.csv', 'text/html'],
    ['XML', '<?xml version="1.0"?><table/>', 'a', 'application/xml'],
    ['XML without a declaration', '<order><id>1</id></order>', 'a', 'application/xml'],
    ['binary data that starts with BM', hex('424d' + '0001'.repeat(30)), 'a.bmp', 'application/octet-stream'],
    ['binary data named as a CSV', hex('01020300'), 'a.csv', 'application/octet-stream'],
  ])('of %s', async (_, content, name, type) => {
    expect((await validateClass(classWith(IsFile()), { field: fileOf(content, name) })).field.type).toBe(type);
  });

  test('of a damaged file is a verdict, never an exception', async () => {
    const Dto = classWith(Image({ allowSvg: true }), Dimensions({ minWidth: 1 }));
    const starts = [
      png(),
      jpeg(),
      GIF,
      BMP,
      Buffer.from(SVG),
      hex('504b0304'),
      hex('49492a00'),
      hex('fffe'),
      hex('feff'),
    ];
    starts.push(hex('00000018 66747970 61766966'), Buffer.from('RIFF\0\0\0\0WEBPVP8X'));
    const damaged = fc
      .tuple(fc.constantFrom(...starts), fc.nat(70), fc.uint8Array({ maxLength: 60 }))
      .map(([start, length, rest]) => Buffer.concat([start.subarray(0, length), rest]));
    const property = fc.asyncProperty(damaged, async (bytes) => {
      const outcome = await validateClass(Dto, { field: fileOf(bytes) }).catch((error) => error);
      expect(outcome instanceof Dto || outcome.name === 'ValidationError').toBe(true);
    });
    await fc.assert(property, { seed: 5, numRuns: 400 });
  });
});

test('the size of a cut-off image is not read from the memory behind it', async () => {
  const Dto = classWith(Dimensions({ minWidth: 200 }));
  for (let round = 0; round < 30; round++) {
    // Fills what is still free of Node's pool.
    const { buffer, byteOffset } = Buffer.allocUnsafe(8);
    new Uint8Array(buffer, byteOffset).fill(1);
    await expect(validateClass(Dto, { field: fileOf(png(1, 1).subarray(0, 16)) })).rejects.toThrow('can be read');
  }
});

const bytes = (count: number) => fileOf('a'.repeat(count));
const named = (name: string) => fileOf('a', name);
const image = (width: number, height: number) => fileOf(png(width, height));

describe.each<[string, unknown, string, File[], File[]]>([
  ['fileSize', FileSize({ max: '1kb' }), 'file_size:1kb', [bytes(0), bytes(1024)], [bytes(1025)]],
  ['fileSize', FileSize({ min: '1KiB' }), 'fileSize:min=1KiB', [bytes(1024)], [bytes(1023)]],
  ['fileSize', FileSize({ min: 2, max: 3 }), 'fileSize:2,3', [bytes(2), bytes(3)], [bytes(1), bytes(4)]],
  ['fileSize', FileSize({ min: 2, max: '0.5 kb' }), 'fileSize:min,2,max,0.5kb', [bytes(512)], [bytes(1), bytes(513)]],
  ['mime', Mime(['csv']), 'mime:csv', [fileOf(CSV)], [fileOf(png(), 'a.csv'), named('a.txt'), fileOf('', 'a.csv')]],
  ['mime', Mime(['JPEG', 'image/png']), 'mimes:.jpeg,image/png', [fileOf(jpeg()), image(1, 1)], [named('a.png')]],
  ['mime', Mime('image/*'), 'mimetypes:image/*', [fileOf(GIF), fileOf(BMP)], [fileOf(SVG), named('a.gif')]],
  ['mime', Mime('txt'), 'mime:text/plain', [named('a'), fileOf(CSV), fileOf('[1]')], [fileOf(SVG), fileOf('<html>')]],
  ['image', Image(), 'image', [image(1, 1), fileOf(jpeg()), fileOf(GIF)], [named('logo.png'), fileOf(SVG, 'a.svg')]],
  ['image', Image({ allowSvg: true }), 'image:allow_svg', [fileOf(SVG), image(1, 1)], [named('a.svg')]],
  [
    'extension',
    Extension(['.PNG', 'tar.gz']),
    'extensions:png,tar.gz',
    [named('a.png'), named('a.b.Png'), named('a.tar.gz')],
    [named('png'), named('.png'), named('apng'), named('a.png.php'), named('a.gz')],
  ],
  ['fileName', FileName('é,1.csv'), 'fileName:é,1.csv', [named('é,1.csv'), named('e\u0301,1.csv')], [named('É,1.csv')]],
  ['fileName', FileName(/^a{1,2}$/gi), 'fileName:/^a{1,2}$/i', [named('A'), named('aa')], [named('aaa')]],
  [
    'dimensions',
    Dimensions({ width: 4, height: 3 }),
    'dimensions:width=4,height=3',
    [image(4, 3)],
    [image(4, 4), image(3, 3)],
  ],
  [
    'dimensions',
    Dimensions({ minWidth: 2, maxWidth: 40, minHeight: 3, maxHeight: 30 }),
    'dimensions:min_width=2,max_width=40,minHeight=3,maxHeight=30',
    [image(2, 3), image(40, 30), fileOf(jpeg()), fileOf(jpeg(1, 10))],
    [image(1, 3), image(41, 3), image(2, 2), image(2, 31), fileOf(jpeg(6)), fileOf(SVG), named('a.png')],
  ],
  [
    'dimensions',
    Dimensions({ ratio: 16 / 9 }),
    'dimensions:ratio=16/9',
    [image(16, 9), image(1366, 768)],
    [image(1360, 768)],
  ],
])('%s, as %#', (rule, decorator, spelled, valid, invalid) => {
  test.each([
    ['a decorator', () => decorator],
    [spelled, () => Rules(spelled)],
  ])('%s', async (_, make) => {
    for (const file of valid) expect(await broken(file, make())).toEqual([]);
    for (const file of invalid) expect(await broken(file, make())).toEqual([rule]);
  });
});

test('every failing rule of a file is reported', async () => {
  const rules = [FileSize({ max: 1 }), Max(1), Image(), Extension('png')];
  expect(await broken(bytes(2), ...rules)).toEqual(['fileSize', 'max', 'image', 'extension']);
});

test('Dimensions measures an SVG that another rule lets in', async () => {
  expect(await broken(fileOf(SVG), Image({ allowSvg: true }), Dimensions({ width: 40 }))).toEqual([]);
  expect(await broken(fileOf(SVG), Mime('svg'), Dimensions({ width: 41 }))).toEqual(['dimensions']);
});

test.each<[unknown, File, string]>([
  [FileSize({ max: 1 }), bytes(2), 'field must be a file of at most 1 B'],
  [FileSize({ min: '1.5mb' }), bytes(2), 'field must be a file of at least 1.5 MB'],
  [FileSize({ min: 1500, max: '2048kb' }), bytes(2), 'field must be a file of 1500 B to 2 MB'],
  [FileSize({ max: 1, message: ':value is over :max' }), fileOf('ab', 'a.txt'), 'a.txt is over 1 B'],
  [Mime(['pdf', 'csv']), bytes(1), 'field must be a file of type: pdf, csv'],
  [Image(), bytes(1), 'field must be an image of type: jpg, png, gif, webp, avif, heic, bmp, tif'],
  [FileName(/^a$/), bytes(1), 'field must be a file whose name matches /^a$/'],
  [Dimensions({ minWidth: 1, maxHeight: 2 }), image(4, 3), 'field must be at most 2 pixels high'],
  [Dimensions({ ratio: '1/1' }), image(4, 3), 'field must have a ratio of width to height of 1/1'],
  [Dimensions({ width: 1 }), bytes(1), 'field must be an image whose width and height can be read'],
])('message %#', async (decorator, file, message) => {
  expect(await messagesOf(file, [decorator])).toEqual([message]);
});

test.each<[() => unknown, RegExp]>([
  [() => FileSize(), /give it a bound/],
  [() => FileSize({ max: '2 megs' }), /"2 megs" is no size/],
  [() => FileSize({ min: '2mb', max: '1mb' }), /swap them/],
  [() => FileSize({ maximum: 1 } as never), /no option "maximum"/],
  [() => Rules('fileSize:max'), /"" is no size/],
  [() => Mime([]), /one or more names/],
  [() => Mime(['png', 'image/jpg']), /"image\/jpg" cannot be told by content; did you mean "image\/jpeg"/],
  [() => Extension('jpg, png'), /one or more names/],
  [() => FileName('a/b'), /without folders/],
  [() => Rules('fileName:/(/'), /valid pattern/],
  [() => Rules('image:big'), /no option "big"/],
  [() => Dimensions(), /give it a bound/],
  [() => Dimensions({ ratio: '1/0' }), /its ratio must be/],
  [() => Dimensions({ minWidth: 2, maxWidth: 1 }), /swap them/],
  [() => Rules('dimensions:width=wide'), /whole number of pixels/],
])('mistake %# is a DefinitionError that names the field', async (make, problem) => {
  const error = await (async () => broken(image(1, 1), make()))().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(DefinitionError);
  expect(error.message).toMatch(/Dto\.field/);
  expect(error.message).toMatch(problem);
});
