import { isDeepStrictEqual } from 'node:util';
import { koaValidation } from 'dtogate/compat';
import { multipart } from '../../http/support';
import { Comparison, hasEmoji, isBlankText, isContainer, isOneOf } from './differences';
import { errorsOf, serveKoa } from './koa';
import { Random } from './random';

const original = require('koa-validation');

/** One field of one request. `theirs` and `ours` are its errors, and the results are what the filters left. */
interface Case {
  rules: string[];
  filter?: string;
  stage?: string;
  value: any;
  other?: any;
  theirs: string[];
  ours: string[];
  results?: unknown[];
  /** The package passed over the field's rules, as a condition did not require it. */
  isSkipped?: boolean;
}

const REQUIRED =
  'required requiredIf:other,7 requiredIf:other,true requiredIf:other,7,one,1 requiredNotIf:other,1 requiredNotIf:other,a,one,2 requiredWith:other requiredWith:gone,other requiredWithAll:one,other requiredWithout:other,one requiredWithoutAll:gone,other'.split(
    ' ',
  );
const ANY = 'in:a,7,true notIn:a,0,1 equals:7 same:other different:other between:2,4 minLength:2 maxLength:3'.split(
  ' ',
);
const SPELLED = 'alphaDash alphaNumeric contains:7 notContains:a regex'.split(' ');
const TEXT =
  'string alpha email ip json url timezone date dateFormat:YYYY/MM/DD after:2021-04-03 before:03/04/2021'.split(' ');
const NUMBER = 'integer numeric min:2 max:7 digits:7 digitsBetween:1,12'.split(' ');
const ALONE = ['accepted', 'boolean'];
const FILTERS =
  'integer float boolean json lowercase uppercase trim ltrim rtrim trim:a ltrim:a rtrim:a escape replace:a,o hex:sha256 hex:md5,base64 sha1 md5'.split(
    ' ',
  );
const FILE_RULES =
  'required requiredWith:other requiredWithout:other size:min,1kb size:max,2k size:min,10b,max,2 extension:png,TXT mime:png mime:txt,gif image name:report name:report.txt name:report.v2'.split(
    ' ',
  );

const PLAIN = [
  ...[undefined, null, true, false, 0, 1, 7, 12, -5, 7.5, [], [''], ['a'], [7], ['a', 'b', 'c'], {}],
  ...[
    '',
    ' ',
    'a',
    'Abc',
    ' a-B_1 ',
    'a-b',
    'banana',
    'é',
    '😀',
    '😀😀',
    '<a href="/">\'&`',
    'a\\b',
    'true',
    'yes',
    'on',
    'no',
  ],
  ...['0', '1', '7', '007', '+7', '7.0', '7.5', '1e1', '12px'],
];
const FORMATS = [
  ...[
    'ida@example.com',
    'ida@',
    'ida@localhost',
    '10.0.0.1',
    '::1',
    '10.0.0.256',
    '{"a":1}',
    '[1]',
    '"a"',
    '{a}',
    'null',
  ],
  ...[
    'example.com/a',
    'https://example.com',
    'ftp://example.com',
    'http://localhost',
    'ws://example.com',
    'http://10.0.0.1:80',
  ],
  ...[
    'Asia/Tokyo',
    'asia/tokyo',
    'UTC',
    'Asia/Atlantis',
    '+02:00',
    '2021-04-02',
    '2021-04-03',
    '2021-04-04',
    '2021/04/04',
  ],
  ...[
    '2021-04-03T10:00:00Z',
    '2021-04-03 10:30 +02:00',
    '2021-W13-7',
    '20210404',
    '4.4.2021',
    '02-04-2021',
    '2021-02-30',
    '2021-04',
  ],
];
const OTHERS = [undefined, null, true, false, 0, 1, 7, '', ' ', 'a', '1', '7', '7.0', [], ['a']];

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);
const text = (size: number, name = 'report.txt') => ({ name, type: 'text/plain', content: 'a'.repeat(size) });
const FILES = [
  ...[
    undefined,
    text(0),
    text(1023),
    text(1024),
    text(1025),
    text(2048),
    text(2049),
    text(20, 'report'),
    text(20, 'report.v2.TXT'),
    text(20, 'reports.txt'),
  ],
  { name: 'a.png', type: 'image/png', content: PNG },
  { name: 'a.png', type: 'image/png', content: 'only text' },
  { name: 'a.png', type: 'application/octet-stream', content: PNG },
];

const by = (errors: string[], names: string) => new RegExp(`^(?:rule|requiredRule) (?:${names})$`).test(errors[0]);
const LENGTHS = 'between|minLength|maxLength';
const BOUNDS = 'min|max|digitsBetween';

const EXACT = { integer: /^[+-]?\d+$/, float: /^[+-]?[\d.]+$/, boolean: /^(?:true|false|[01]|yes|no|on)$/ };

const isTrueAgainstText = ({ value, other }: Case) => isOneOf(true, value, other) && isOneOf('true', value, other);
const areListsEqual = ({ value, other }: Case) => Array.isArray(value) && isDeepStrictEqual(value, other);
const isDate = (value: unknown) => /^\d{4}-(?:04-0\d|W)|^\d{8}$|^\d+[.-]\d+[.-]\d{4}$/.test(`${value}`);

const comparison = new Comparison<Case>('koa-validation', {
  Null: { refuses: ({ value }) => value === null },
  'Not required': { refuses: ({ isSkipped, value }) => isSkipped && value !== undefined },
  'Wrong kind': {
    refuses: ({ value, ours }) =>
      (isContainer(value) &&
        !('content' in value) &&
        /^rule |^filter escape/.test(ours[0]) &&
        !(Array.isArray(value) && by(ours, `different|${LENGTHS}`))) ||
      (typeof value === 'boolean' && by(ours, `alpha\\w*|notContains|${LENGTHS}|${BOUNDS}`)),
    changes: ({ value, ours }) => Array.isArray(value) && by(ours, 'scalar'),
  },
  Length: {
    refuses: ({ value, ours }) => (hasEmoji(value) || Array.isArray(value)) && by(ours, LENGTHS),
    accepts: ({ value, theirs }) => (hasEmoji(value) || Array.isArray(value)) && by(theirs, LENGTHS),
  },
  Bounds: { refuses: ({ value, results = [value], ours }) => !/^[+-]?\d+$/.test(`${results[0]}`) && by(ours, BOUNDS) },
  '`numeric`': { accepts: ({ value, theirs }) => /^\d+\.\d+$/.test(value) && by(theirs, 'numeric') },
  Equality: {
    refuses: (one) =>
      (by(one.ours, 'same') && typeof one.value !== typeof one.other) ||
      (by(one.ours, 'different') && (isTrueAgainstText(one) || areListsEqual(one))) ||
      (one.other === true && one.rules.includes('requiredIf:other,true') && by(one.ours, 'requiredIf')),
    accepts: (one) =>
      (by(one.theirs, 'same') && (isTrueAgainstText(one) || areListsEqual(one))) ||
      (by(one.theirs, 'in') && one.value === true),
  },
  Dates: {
    accepts: ({ rules, value, theirs }) =>
      rules.includes('dateFormat:YYYY/MM/DD') && value === '2021/04/04' && by(theirs, 'date|before'),
    refuses: ({ value, ours, rules }) =>
      (typeof value === 'number' && /after|before/.test(rules.join())) ||
      (by(ours, 'after|before') && (value === '2021-04-03' || !isDate(value))) ||
      (by(ours, 'date') && value === '2021-04'),
  },
  '`url`': { refuses: ({ value, ours }) => by(ours, 'url') && /^ida@\w/.test(value) },
  Conversions: {
    refuses: ({ ours, filter = '', value }) =>
      ours[0] === `filter ${filter}` && filter in EXACT && (isContainer(value) || !EXACT[filter].test(value)),
    changes: ({ filter, value }) =>
      (filter === 'boolean' && value === 'no') || (filter === 'integer' && value === '1e1'),
  },
  'Text filters': {
    accepts: ({ filter = '', value }) => /trim:a/.test(filter) && Array.isArray(value),
    refuses: ({ filter = '', value, ours }) =>
      /trim|escape/.test(filter) && typeof value !== 'string' && by(ours, 'string'),
    changes: ({ filter = '', value, stage }) =>
      stage === 'before' &&
      ((/trim|escape/.test(filter) && typeof value !== 'string') ||
        (/trim/.test(filter) && isBlankText(value)) ||
        (filter === 'escape' && value === 'a\\b')),
  },
  'After-filters': {
    changes: ({ stage, value, results }) => stage === 'after' && isDeepStrictEqual(results?.[0], value),
  },
  'File types': {
    refuses: ({ value, ours }) =>
      by(ours, 'image|mime') && (value.content === 0 || (value.type === 'image/png' && value.content !== 'png')),
    accepts: ({ value, theirs }) =>
      by(theirs, 'image|mime') && value.name === 'a.png' && (value.type === 'image/png') !== (value.content === 'png'),
  },
  'File sizes': { accepts: ({ value, theirs }) => by(theirs, 'size') && isOneOf(value.content, 1024, 2048) },
});

/** The package takes a pattern only in the object form. */
function written(rules: string[]): unknown {
  if (!rules.includes('regex')) return rules.join('|');
  return Object.fromEntries(
    rules
      .map((rule) => rule.split(':'))
      .map(([name, args]) => [name, name === 'regex' ? [/^\d+$/] : (args?.split(',') ?? [])]),
  );
}

comparison.test(async () => {
  const apps = [await serveKoa(original()), await serveKoa(koaValidation())];
  const random = new Random();

  async function isRequired(rules: string[], other: unknown) {
    function* handler(this: any) {
      yield this.validateBody({ absent: written(rules) });
    }
    return (await apps[0](handler, { json: { other, one: 1 } })).errors !== undefined;
  }

  /** Sends each value as a field of its own. */
  async function compare(rules: string[], values: any[], other: unknown, filter?: string, stage?: string) {
    // The package throws for some values, which would take the other fields along.
    const mayThrow = (value: unknown) => value === null || (rules.includes('timezone') && typeof value !== 'string');
    const batches = [values.filter((value) => !mayThrow(value)), ...values.filter(mayThrow).map((value) => [value])];
    const isSkipped = rules.some((rule) => rule.startsWith('required')) && !(await isRequired(rules, other));
    for (const batch of batches.filter(({ length }) => length > 0)) {
      const each = (given: (value: unknown) => unknown) =>
        Object.fromEntries(batch.map((value, index) => [`f${index}`, given(value)]));
      function* handler(this: any) {
        yield this.validateBody(
          rules.length > 0 ? each(() => written(rules)) : {},
          {},
          stage ? { [stage]: each(() => filter) } : {},
        );
        return this.request.body.fields;
      }
      const json = { ...each((value) => value), other, one: 1 };
      const answers = [await apps[0](handler, { json }), await apps[1](handler, { json })];
      expect(answers[1].thrown).toBeUndefined();
      for (const [index, value] of batch.entries()) {
        const [theirs, ours] = answers.map((answer) => errorsOf(answer, `f${index}`));
        const results = filter ? answers.map(({ result }) => result?.[`f${index}`]) : undefined;
        const isSame =
          ours.length === 0
            ? isDeepStrictEqual(results?.[0], results?.[1])
            : rules.length + (filter ? 1 : 0) > 1 || mayThrow(value) || theirs[0] === ours[0];
        comparison.add(
          { rules, ...(filter && { filter, stage, results }), value, other, theirs, ours, isSkipped },
          theirs.length === 0,
          ours.length === 0,
          isSame,
        );
      }
    }
  }

  async function compareFile(rules: string[], value: (typeof FILES)[number], other: boolean) {
    function* handler(this: any) {
      yield this.validateFiles({ file: rules.join('|') });
    }
    const sent = other ? multipart(['other', 'text', 'other.txt']) : multipart(['note', 'text']);
    if (value) sent.multipart?.append('file', new Blob([value.content as string], { type: value.type }), value.name);
    const [theirs, ours] = [
      errorsOf(await apps[0](handler, sent), 'file'),
      errorsOf(await apps[1](handler, sent), 'file'),
    ];
    const file = value && { ...value, content: value.content === PNG ? 'png' : value.content.length };
    const isSkipped = rules.includes(other ? 'requiredWithout:other' : 'requiredWith:other');
    comparison.add(
      { rules, value: file, other, theirs, ours, isSkipped },
      theirs.length === 0,
      ours.length === 0,
      rules.length > 1 || theirs[0] === ours[0],
    );
  }

  for (const rule of [...REQUIRED, ...ANY, ...SPELLED, ...TEXT, ...NUMBER, ...ALONE]) {
    for (const other of rule.includes('other') ? OTHERS : [undefined])
      await compare([rule], TEXT.includes(rule) ? [...PLAIN, ...FORMATS] : PLAIN, other);
  }
  // Filters write back only in a valid call, so each value has a call of its own.
  for (const filter of FILTERS) {
    for (const value of PLAIN) await compare([], [value], undefined, filter, 'before');
    for (const value of ['banana', '7', 7, {}]) await compare([], [value], undefined, filter, 'after');
  }
  await compare(['date', 'dateFormat:YYYY/MM/DD'], FORMATS, undefined);
  for (const filter of FILTERS) {
    for (const value of ['', ' ', [], ['a']]) await compare(['required'], [value], undefined, filter, 'before');
  }
  await compare(['string'], [7], undefined, 'trim', 'before');
  for (const rule of FILE_RULES) for (const file of FILES) await compareFile([rule], file, random.one([true, false]));

  const cases = [
    ...random.cases(200, () => {
      const family = random.one([[...SPELLED, ...TEXT], [...SPELLED, ...NUMBER], [random.one(ALONE)]]);
      const rules = random.some(
        [...random.some(REQUIRED, 0, 1), ...random.some(family.length > 1 ? [...family, ...ANY] : family, 1, 3)],
        4,
        4,
      );
      return () =>
        compare(rules, [undefined, ...random.some(PLAIN, 10, 10), ...random.some(FORMATS, 3, 3)], random.one(OTHERS));
    }),
    ...random.cases(80, () => {
      const [rule, filter] = [
        random.one(['required', 'string', 'min:2', 'in:a,7', 'maxLength:3', 'regex']),
        random.one(FILTERS),
      ];
      return () => compare([rule], [random.one(PLAIN)], undefined, filter, 'before');
    }),
    ...random.cases(
      60,
      () => () =>
        compareFile(
          [random.one(FILE_RULES.slice(0, 3)), random.one(FILE_RULES.slice(3))],
          random.one(FILES),
          random.one([true, false]),
        ),
    ),
  ];
  for (const run of cases) await run();
});

test('the cases have every rule and filter of the package', () => {
  const namesOf = (kind: string) =>
    Object.getOwnPropertyNames(original[kind].prototype).filter(
      (name) => !/^(?:constructor|fetchByteSize)$/.test(name),
    );
  const tried = (rules: string[]) => [...new Set(rules.map((rule) => rule.split(':')[0]))].sort();
  expect(tried(REQUIRED)).toEqual(namesOf('RequiredRules').sort());
  expect(tried([...ANY, ...SPELLED, ...TEXT, ...NUMBER, ...ALONE])).toEqual(namesOf('Rules').sort());
  expect(tried(FILTERS)).toEqual(namesOf('Filters').sort());
  expect(tried(FILE_RULES.slice(3))).toEqual(namesOf('FileRules').sort());
});
