// validate-obj has no reader, so what is compared is the table of its page: both columns are run as they are written.
import * as dtogate from 'dtogate';
import { Comparison, hasEmoji, isContainer, isOneOf, pageOf } from './differences';
import { Random } from './random';

const v = require('validate-obj');

interface Case {
  written: string[];
  place: string;
  value: any;
  theirs: string[];
  ours: string[];
}

const scope = { ...dtogate, v, day: new Date('2021-04-03') };
// eslint-disable-next-line no-new-func
const evaluate = (code: string) => new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));

const section = pageOf('validate-obj').split('\n## Validators\n')[1].split('\n## ')[0];
const ROWS = Array.from(section.matchAll(/^\| `(v\..*?)` +\| `(.*?)` +\|$/gm), ([, theirs, ours]) => ({
  written: theirs,
  theirs: evaluate(theirs),
  ours: evaluate(ours.replaceAll('\\|', '|')),
}));
const rowsOf = (pattern: RegExp) => ROWS.filter(({ written }) => pattern.test(written));
const FAMILIES = [/String|Length|Email|Url|Card|isIn/, /Date|Before|After/, /Number/, /Bool/, /Object/].map(rowsOf);
const [REQUIRED] = rowsOf(/required/);

const VALUES = [
  ...[
    undefined,
    null,
    true,
    false,
    0,
    1,
    7.5,
    [],
    ['a'],
    {},
    new Date(0),
    new Date('2021-04-03'),
    new Date('2030-01-01'),
    new Date(NaN),
  ],
  ...[
    '',
    ' ',
    'a',
    'wet',
    'abcdefghij',
    '1',
    '😀',
    '😀😀😀😀😀',
    '2020-01-01',
    'ida@example.com',
    'ida@exämple.com',
    'a@[10.0.0.1]',
  ],
  ...[
    'https://example.com',
    'ftp://example.com',
    'see http://a b',
    'example.com',
    '4111111111111111',
    '4111111111111112',
    '4111 1111 1111 1111',
  ],
];

const only = (errors: string[], pattern: RegExp) => errors.every((error) => pattern.test(error));
const has = ({ written }: Case, pattern: RegExp) => written.some((one) => pattern.test(one));

const comparison = new Comparison<Case>('validate-obj', {
  Null: { refuses: ({ value, ours }) => value === null && only(ours, /^(?:notNull|required)$/) },
  'Wrong kind': {
    refuses: (one) =>
      (has(one, /Object/) && (Array.isArray(one.value) || one.value instanceof Date)) ||
      (has(one, /Date/) && one.value instanceof Date && isNaN(+one.value)) ||
      (has(one, /Before|After/) && !(one.value instanceof Date) && only(one.ours, /^date$/)) ||
      (has(one, /Email|Url|Card/) && isContainer(one.value)),
  },
  Conversion: {
    accepts: (one) =>
      (has(one, /Bool/) && isOneOf(one.value, 0, 1, '1')) || (has(one, /Date|Before/) && one.value === '2020-01-01'),
  },
  Length: {
    refuses: ({ value, ours }) => hasEmoji(value) && only(ours, /^minLength$/),
    accepts: ({ value, theirs }) => hasEmoji(value) && only(theirs, /at most/),
  },
  Formats: {
    refuses: ({ value, ours }) =>
      isOneOf(value, 'a@[10.0.0.1]', 'see http://a b', '4111111111111112') && only(ours, /^(?:email|url|creditCard)$/),
    accepts: ({ value, theirs }) =>
      isOneOf(value, 'ida@exämple.com', '4111 1111 1111 1111') && only(theirs, /email|card/),
  },
});

/** Where the field stands, as the page's table of structures has it: their schema, ours, and the payload. */
const PLACES: Record<string, (theirs: unknown[], ours: any, field: unknown) => [object, any, object]> = {
  top: (theirs, ours, field) => [{ field: theirs }, { field: ours }, { field }],
  object: (theirs, ours, field) => [
    { box: { field: theirs } },
    { 'box.field': ours },
    field === undefined ? {} : { box: { field } },
  ],
  item: (theirs, ours, field) => [
    { list: [theirs] },
    { list: 'present|array', 'list.*': ours },
    field === undefined ? {} : { list: [field] },
  ],
  row: (theirs, ours, field) => [
    { list: [{ field: theirs }] },
    { list: 'present|array', 'list.*.field': ours },
    { list: [{ field }] },
  ],
};

function compare(rows: typeof ROWS, place: string, values: unknown[]) {
  const make = (value: unknown) =>
    PLACES[place](
      rows.map((row) => row.theirs),
      rows.map((row) => row.ours),
      value,
    );
  const Schema = dtogate.defineSchema(make(undefined)[1]);
  for (const value of values) {
    const [schema, , payload] = make(value);
    const theirs = v.hasErrors(payload, schema) ?? [];
    const result = dtogate.tryValidateClassSync(Schema, payload);
    const ours = result.valid ? [] : result.errors.map(({ rule }) => rule);
    comparison.add(
      { written: rows.map(({ written }) => written), place, value, theirs, ours },
      theirs.length === 0,
      result.valid,
    );
  }
}

comparison.test(() => {
  const random = new Random();
  for (const row of ROWS) for (const place of Object.keys(PLACES)) compare([row], place, VALUES);
  random.cases(300, () => {
    const rows = [...random.some([REQUIRED], 0, 1), ...random.some(random.one(FAMILIES), 0, 2)];
    compare(rows.length > 0 ? rows : [REQUIRED], random.one(Object.keys(PLACES)), [
      undefined,
      ...random.some(VALUES, 8, 8),
    ]);
  });
});

test('the table has every validator of the package', () => {
  const names = Object.keys(v).filter((name) => !/^(?:hasErrors|isValidationExpression|register|build)$/.test(name));
  expect(ROWS.map(({ written }) => /\w+/.exec(written.slice(2))?.[0]).sort()).toEqual(names.sort());
});
