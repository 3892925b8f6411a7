import fc from 'fast-check';
import validator from 'validator';
import { DateString, Email, Ip, IsDate, Regex, tryValidateClassSync, Url, Uuid } from 'dtogate';
import { classWith } from '../support';
import { check } from '../support/properties';

type Dto = ReturnType<typeof classWith>;

const passes = (Dto: Dto, field: string): boolean => tryValidateClassSync(Dto, { field }).valid;

const of = (...texts: string[]) => fc.constantFrom(...texts);
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(''));
const several = (part: fc.Arbitrary<string>, separator: fc.Arbitrary<string>, maxLength: number) =>
  joined(
    part,
    fc.array(joined(separator, part), { maxLength: maxLength - 1, size: 'max' }).map((texts) => texts.join('')),
  );

/** All of ASCII, and characters that look like it, fold to it, or share its low bits. */
const CHARACTERS = [
  ...Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)),
  ...'\u0085\u00a0é\u0130\u0161\u017f\u212a٣１😀',
  '\ud83d',
];

/** Every text that is one change away: a character put in, put in the place of another, or taken out. */
function neighbours(text: string): string[] {
  return Array.from({ length: text.length + 1 }, (_, index) =>
    ['', ...CHARACTERS].flatMap((one) => [0, 1].map((cut) => text.slice(0, index) + one + text.slice(index + cut))),
  ).flat();
}

/** Compares two verdicts on generated texts and around the examples, and makes sure that both answers came up. */
function agree(
  verdict: (text: string) => unknown,
  full: (text: string) => unknown,
  texts: fc.Arbitrary<string>,
  examples: string[],
): void {
  expect(examples.flatMap(neighbours).filter((text) => verdict(text) !== full(text))).toEqual([]);
  const seen = new Set<boolean>();
  check(
    fc.property(texts, (text) => {
      seen.add(full(text) === false);
      return verdict(text) === full(text);
    }),
    2000,
  );
  expect(seen.size).toBe(2);
}

test('Email agrees with validator', () => {
  const Dto = classWith(Email());
  const word = of('a', 'ab', 'com', 'Com', 'info', 'a1', '1', '_', '', 'x'.repeat(28), 'x'.repeat(64));
  const marks = of('.', '.', '.', '-', '+');
  agree(
    (text) => passes(Dto, text),
    (text) => !/\p{Cs}/u.test(text) && !/^"@[^@]*$/.test(text) && validator.isEmail(text),
    joined(several(word, marks, 4), of('@'), several(word, marks, 3), of('.nl', '.com', '')),
    ['a@b.nl', 'a.b@c.com', 'a.b+c-d@e-f.co.uk', `${'a'.repeat(57)}@bc.com`],
  );
});

test.each([[undefined], [4], [[1, 7]]] as const)('Uuid of version %j agrees with validator', (version) => {
  const Dto = classWith(Uuid({ version }));
  const hex = (length: number) => fc.string({ unit: of(...'0123456789abcdef'), minLength: length, maxLength: length });
  const uuids = joined(hex(8), of('-'), hex(4), of('-'), hex(4), of('-'), hex(4), of('-'), hex(12));
  agree(
    (text) => passes(Dto, text),
    (text) => [version].flat().some((one) => validator.isUUID(text, one)),
    fc.oneof(uuids, fc.mixedCase(uuids)),
    [
      '09af09af-09af-49af-89af-09af09af09af',
      '09af09af-09af-79af-b9af-09af09af09af',
      '00000000-0000-0000-0000-000000000000',
    ],
  );
});

test.each([undefined, 4, 6] as const)('Ip of version %j agrees with validator', (version) => {
  const Dto = classWith(Ip({ version }));
  const octet = fc.oneof(fc.nat(260).map(String), of('0', '00', '01', '099', '199', '249', '255', '256', '300', ''));
  const group = of('0', '1', 'a', 'db8', '0db8', 'FFFF', 'ffff', '2001', '12345', '1.2.3.4');
  const groups = (most: number) => several(group, of(':'), most);
  agree(
    (text) => passes(Dto, text),
    (text) => !text.includes('%') && validator.isIP(text, version),
    fc.oneof(
      several(octet, of('.'), 5),
      groups(9),
      joined(fc.oneof(of(''), groups(6)), of('::'), fc.oneof(of(''), groups(5))),
    ),
    ['0.9.10.99', '100.199.249.255', '::1', 'a::', '1:2:3:4::5:6:7', '1:2:3:4:5:6:7:8', '2001:db8::fF09'],
  );
});

describe('Url', () => {
  const label = of(
    'a',
    'ab',
    'com',
    'Com',
    'a1',
    '1',
    'xn--p1ai',
    '_',
    '',
    'x'.repeat(50),
    'x'.repeat(63),
    'x'.repeat(64),
  );
  const urls = joined(
    of('http', 'https', 'https', 'HTTP', 'ftp', 'mailto', 'a+b.c', 'aab-c'),
    of('://', '://', '://', '://', ':', '://me@'),
    several(label, of('.', '.', '-'), 4),
    of('.com', '.com', ''),
    of('', '', '', ':', ':0', ':1', ':080', ':9999', ':59999', ':65535', ':65536'),
    of(
      '',
      '/',
      '/a/b?c=d#e',
      '?a@b',
      '#/',
      '/a b',
      '/<',
      '/\\',
      '?\\',
      '/é',
      '/%',
      '/%4',
      '/%41',
      '?%zz',
      '/a%2Fb%c3%a9/',
      '/%41%',
      `/${'x'.repeat(8192)}`,
    ),
  );

  test.each([
    {},
    { requireTld: true },
    { requireScheme: false },
    { schemes: ['FTP', 'https', 'mailto', 'a+b.c'] },
    { schemes: ['mailto'] },
  ])('with %j, it agrees with the full check, to which a scheme in capitals leads', (settings) => {
    const Dto = classWith(Url(settings));
    const schemes = (settings.schemes ?? ['http', 'https']).map((scheme) => scheme.toLowerCase());
    // "mailto:" is refused only in lower case, so it stays as it is.
    const inCapitals = (text: string) =>
      text.replace(/^(?!mailto:)[a-z+.-]+(?=:\/\/)/, (scheme) => scheme.toUpperCase());
    const isListed = (text: string) =>
      !text.startsWith('mailto:') &&
      (!text.includes('://') || settings.requireScheme === false || schemes.includes(text.split(':')[0].toLowerCase()));
    agree(
      (text) => passes(Dto, text),
      (text) => isListed(text) && passes(Dto, inCapitals(text)),
      fc.oneof(urls, of('MAILTO://a.nl', '://a.nl')),
      ['https://a.nl', 'https://a-1.bc.de:59999/f?g#h', 'https://a.nl/%2f%C3'],
    );
  });

  test.each([63, 64])('a label of %i characters is judged as validator does, wherever it stands', (length) => {
    const Dto = classWith(Url());
    const long = 'x'.repeat(length);
    const texts = [`${long}.nl`, `a.${long}`, `a.${long}.nl`].flatMap((host) =>
      ['', '/', '?/'].map((rest) => `http://${host}${rest}`),
    );
    expect(texts.map((text) => passes(Dto, text))).toEqual(texts.map(() => length === 63));
  });
});

describe('ISO dates and times', () => {
  const [AsDate, AsText] = [classWith(IsDate()), classWith(DateString())];
  const timeOf = (field: string): number | false => {
    const result = tryValidateClassSync(AsDate, { field });
    return result.valid && (result.value.field as Date).getTime();
  };
  const padded = (max: number, width = 2) => fc.nat(max).map((number) => String(number).padStart(width, '0'));
  const clock = joined(fc.oneof(padded(24), of('23', '24')), of(':'), fc.oneof(padded(60), of('59', '60')));
  const texts = joined(
    fc.oneof(padded(9999, 4), of('0000', '1900', '2000', '2024')),
    of('-'),
    padded(13),
    of('-'),
    fc.oneof(padded(32), of('28', '29', '30', '31')),
    fc.oneof(
      { arbitrary: of(''), weight: 1 },
      {
        arbitrary: joined(
          of('T'),
          clock,
          of(':'),
          padded(61),
          of('', '', '.007', '.5', '.123456789', '.'),
          fc.oneof(of('Z', ''), joined(of('+', '-'), clock)),
        ),
        weight: 4,
      },
    ),
  );
  const examples = [
    '2024-02-29',
    '2023-02-28T23:59:59Z',
    '1999-12-31T00:00:00.909Z',
    '0000-04-30T19:09:50-23:59',
    '2025-01-10T20:50:09.090+00:00',
  ];

  test('IsDate agrees with the patterns, to which a date without hyphens leads', () => {
    const compact = (text: string) => text.replace(/^(\d{4})-(\d\d)-(\d\d)(?=$|[T ])/i, '$1$2$3');
    agree(timeOf, (text) => timeOf(compact(text)), texts, examples);
  });

  test('DateString accepts what IsDate does', () => {
    agree(
      (text) => passes(AsText, text),
      (text) => timeOf(text) !== false,
      texts,
      examples,
    );
  });

  test('a date with anything but a digit in the place of one is refused', () => {
    const spoiled = neighbours('2024-01-11').filter(
      (text) => /^.{4}-..-..$/s.test(text) && !/^\d+-\d+-\d+$/.test(text),
    );
    expect(spoiled.filter((text) => passes(AsDate, text) || passes(AsText, text))).toEqual([]);
  });
});

test.each([
  [/^[A-Z]{3}-\d{4}$/, 'SKU-1090'],
  [/^[a-k]{4}\.{2}\w{2,2}x{0}$/iu, 'abck..s_'],
  [/^.{7}[^a]$/su, '1234567😀'],
  [/^.{7}[^a]$/, '12345678'],
  [/^\d{6}😀{2}$/u, '123456😀😀'],
  [/^\d{8}a*$/, '12345678a'],
])('Regex agrees with the engine on %s, near a match', (pattern, example) => {
  const Dto = classWith(Regex(pattern));
  const texts = [...neighbours(example), '123456😀\ude00'];
  expect(texts.filter((text) => passes(Dto, text) !== pattern.test(text))).toEqual([]);
});
