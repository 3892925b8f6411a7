import fc from 'fast-check';
import { formatSize, parseSize } from '../../lib/files/sizes';

const SEEDED = { seed: 5, numRuns: 2000 };

test.each([
  [0, 0],
  ['12', 12],
  ['12b', 12],
  ['1kb', 1024],
  ['1KiB', 1024],
  [' 1.5 MB ', 1_572_864],
  ['0.1kb', 102],
  ['2gb', 2 ** 31],
  ['1TiB', 2 ** 40],
])('%j is %d bytes', (size, bytes) => expect(parseSize(size)).toBe(bytes));

test.each([
  -1,
  1.5,
  NaN,
  Infinity,
  null,
  '',
  'kb',
  '-1kb',
  '1.5',
  '1,5mb',
  '1e3',
  '1k',
  '1ib',
  '1kbit',
  '1mb 2kb',
  '9000tb',
])('%j is no size', (size) => expect(parseSize(size)).toBeUndefined());

test('every spelling of a unit multiplies by its power of 1,024', () => {
  const unit = fc.mixedCase(fc.constantFrom('kb', 'kib', 'mb', 'mib', 'gb', 'gib'));
  const property = fc.property(fc.nat(4_000_000), unit, fc.constantFrom('', ' '), (quarters, name, space) => {
    const factor = 1024 ** ('kmg'.indexOf(name[0].toLowerCase()) + 1);
    expect(parseSize(`${quarters / 4}${space}${name}`)).toBe((quarters / 4) * factor);
  });
  fc.assert(property, SEEDED);
});

test('any text gives whole bytes or nothing, and a stray character gives nothing', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0123456789. kKmMgiBb-+e,x'), maxLength: 8 });
  const property = fc.property(text, (size) => {
    const bytes = parseSize(size);
    expect(bytes === undefined || (Number.isSafeInteger(bytes) && bytes >= 0 && !/[-+e,x]/.test(size))).toBe(true);
  });
  fc.assert(property, SEEDED);
});

test('a size is shown exactly', () => {
  const sizes = fc.oneof(
    fc.maxSafeNat(),
    fc.nat(1e7).map((count) => count * 256),
  );
  fc.assert(
    fc.property(sizes, (bytes) => parseSize(formatSize(bytes)) === bytes),
    SEEDED,
  );
});
