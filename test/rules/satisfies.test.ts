import validator from 'validator';
import { Satisfies } from 'dtogate';
import { classWith, failures } from '../support';
import { textTable } from './outline';

textTable(
  'Satisfies',
  [
    {
      example: { 'isin?: string': Satisfies('isISIN') },
      text: 'satisfies:isISIN',
      valid: [{ isin: 'US0378331005' }],
      invalid: [{ isin: 'US0378331006' }],
    },
    {
      use: Satisfies('isISIN'),
      text: 'satisfies:isISIN',
      valid: ['US0378331005'],
      invalid: ['US0378331006', ''],
      message: 'field must pass the check isISIN',
    },
    { use: Satisfies('isHash', ['crc32']), text: 'satisfies:isHash,crc32', valid: ['0a1b2c3d'], invalid: ['0a1b'] },
    {
      use: Satisfies('isInt', [{ min: 2 }], { message: 'too few' }),
      valid: ['2'],
      invalid: ['1', '2'.repeat(2049)],
      message: 'too few',
    },
    { use: Satisfies('isBase32'), valid: ['MFRGGZDF'.repeat(1000)], invalid: ['1'] },
    { use: Satisfies('isDataURI'), valid: [`data:image/png;base64,${'YWJj'.repeat(1000)}`], invalid: ['data:'] },
  ],
  [
    // @ts-expect-error There is no such check.
    [Satisfies('isISNI'), /no check "isISNI"; did you mean/],
    // @ts-expect-error It is a sanitiser.
    [Satisfies('trim'), /no check "trim"/],
    // @ts-expect-error There is no such country.
    [Satisfies('isPostalCode', ['XX']), /refuses the arguments of isPostalCode/],
    // @ts-expect-error The arguments go in a list.
    [Satisfies('isHash', 'md5'), /go in a list/],
    ['satisfies:constructor', /no check "constructor"/],
  ],
);

test('a subclass adds another check to its parent', () => {
  class Parent {
    @Satisfies('isAscii') field?: string;
  }
  class Child extends Parent {
    @Satisfies('isLowercase') declare field?: string;
  }
  expect(failures(Child, { field: 'É' })).toEqual(['field:satisfies', 'field:satisfies']);
});

const NEEDED: Record<string, unknown[]> = {
  contains: ['b'],
  equals: ['b'],
  matches: [/b/],
  isHash: ['md5'],
  isIn: [['b']],
  isDivisibleBy: [2],
  isWhitelisted: ['a0'],
  ...Object.fromEntries(['isPostalCode', 'isLicensePlate', 'isIdentityCard'].map((name) => [name, ['any']])),
  ...Object.fromEntries(['isPassportNumber', 'isVAT'].map((name) => [name, ['GB']])),
};
const checks = Object.keys(validator).filter(
  (name) => /^is|^(?:contains|equals|matches)$/.test(name) && !name.endsWith('Locales'),
);

test.each(checks)('%s gives a verdict on long text and on lone surrogates', (name) => {
  const Dto = classWith(Satisfies(name as 'isISIN', (NEEDED[name] ?? []) as []));
  const length = Number(process.env.LONG_TEXT ?? 200_000);
  for (const unit of ['a', '0', ' ', '\ud800', 'data:a;', 'a,']) {
    for (const field of [unit, `${unit.repeat(2040 / unit.length)}!`, `${unit.repeat(length / unit.length)}!`]) {
      expect([[], ['field:satisfies']]).toContainEqual(failures(Dto, { field }));
    }
  }
});
