import { isDeepStrictEqual } from 'node:util';
import { tryValidateClassSync } from 'dtogate';
import { fromGateman } from 'dtogate/compat';
import { Comparison, hasEmoji, isBlankText, isContainer, isEmptyList, isOneOf } from './differences';
import { Random } from './random';

const gateman = require('gateman');

/** `theirs` and `ours` are the rules that failed. */
interface Case {
  rules: string[];
  place: string;
  value: any;
  other: any;
  theirs: string[];
  ours: string[];
}

const ANY = ['required', 'requiredif:other', 'same:other', 'same:deep.er', 'accepted', 'odd'];
const TEXT = ['string', 'email', 'date', 'minlength:2', 'maxlength:3', 'uppercase', 'lowercase', 'hex'];
const NUMBER = ['number', 'min:2', 'max:20', 'range:-1:7.5', 'digit:2', 'mindigit:2', 'maxdigit:2'];
const LIST = ['$required', '$count:2', '$mincount:1', '$maxcount:1'];
const CUSTOM = { hex: /^[\da-f]+$/, odd: (value: any) => (value % 2 === 1 ? null : '%name% is not odd') };

const VALUES = [
  ...[undefined, null, true, false, 0, 1, 7, 12, 100, -5, 1.5, [], ['a', 'b'], {}],
  ...[
    '',
    ' ',
    'a',
    'AB',
    'abcd',
    '7',
    '12',
    '007',
    '😀',
    '😀😀',
    'ida@example.com',
    "o'neil@example.com",
    'a@b..c',
    'a@',
  ],
  ...['2021-04-03', '2021-04-03T10:00:00Z', '04/23/2021', '23/04/2021', '2021-02-30', 'April 3, 2021', '2021-W13-6'],
];

const only = (failed: string[], pattern: RegExp) => failed.every((rule) => pattern.test(rule));
const DIGITS = /digit$/;

const comparison = new Comparison<Case>('gateman', {
  Null: { refuses: ({ value }) => value === null },
  Blank: { refuses: ({ value, ours }) => (isBlankText(value) || isEmptyList(value)) && only(ours, /^required$/) },
  'Wrong kind': {
    refuses: ({ value, place, rules }) =>
      place === 'list'
        ? isOneOf(value, '', 0, false)
        : (isOneOf(value, 0, false) && rules.some((rule) => /^string|case$/.test(rule))) ||
          (isOneOf(value, '', false) && rules.includes('number')) ||
          (typeof value !== 'number' &&
            !/^"\d+"$/.test(JSON.stringify(value)) &&
            rules.some((rule) => /^range/.test(rule))),
  },
  'Numbers as text': {
    accepts: ({ value, theirs }) => /^"\d+"$/.test(JSON.stringify(value)) && only(theirs, /^(?:min|max|\w*digit)$/),
  },
  Digits: { refuses: ({ value, ours }) => typeof value === 'number' && /[-.]/.test(`${value}`) && only(ours, DIGITS) },
  Length: {
    refuses: ({ value, ours }) => hasEmoji(value) && only(ours, /^minlength$/),
    accepts: ({ value, theirs }) => hasEmoji(value) && only(theirs, /^maxlength$/),
  },
  '`same`': {
    refuses: ({ value, other, ours }) => typeof value !== typeof other && only(ours, /^same$/),
    accepts: ({ value, other, theirs }) =>
      isContainer(value) && isDeepStrictEqual(value, other) && only(theirs, /^same$/),
  },
  '`email`': {
    refuses: ({ value, ours }) => value === 'a@b..c' && only(ours, /^email$/),
    accepts: ({ value, theirs }) => value === "o'neil@example.com" && only(theirs, /^email$/),
  },
  '`date`': {
    refuses: ({ value, ours }) => /^\d{1,3}$|^April|02-30$/.test(value) && only(ours, /^date$/),
    accepts: ({ value, theirs }) => value === '2021-W13-6' && only(theirs, /^date$/),
  },
  'Custom rules': { accepts: ({ value, theirs }) => value === undefined && only(theirs, /^odd$/) },
  'Absent object': { accepts: ({ place, theirs }) => place === 'absent' && only(theirs, /^TypeError$/) },
});

/** Where the field stands: its schema, and its payload. */
const PLACES: Record<string, [(rules: string) => any, (data: any) => object]> = {
  top: [(field) => ({ field }), (data) => data],
  object: [(field) => ({ box: { field } }), (box) => ({ box })],
  absent: [(field) => ({ box: { field } }), () => ({})],
  row: [(field) => ({ rows: [{ field }] }), (row) => ({ rows: [row] })],
  item: [(field) => ({ field: [field] }), (data) => ({ ...data, field: [data.field] })],
  list: [(field) => ({ field: [field] }), (data) => data],
};

function compare(rules: string[], place: string, inputs: [value: unknown, other: unknown][]) {
  const [schemaOf, payloadOf] = PLACES[place];
  const schema = schemaOf(rules.join('|'));
  const Schema = fromGateman(schema, {}, CUSTOM);
  for (const [given, other] of inputs) {
    const value = place === 'absent' ? undefined : place === 'item' ? (given ?? null) : given;
    const data = JSON.parse(JSON.stringify({ field: value, other, deep: { er: other } }));
    // gateman throws for any error within a nested object, so that object's own schema tells which rules failed.
    const theirs = place === 'object' ? failed({ field: rules.join('|') }, data) : failed(schema, payloadOf(data));
    const result = tryValidateClassSync(Schema, payloadOf(data));
    const ours = result.valid ? [] : result.errors.map(({ rule }) => rule);
    const isNamedAlike =
      place !== 'list' || !(value === undefined || Array.isArray(value)) || ours.every((rule) => theirs.includes(rule));
    comparison.add({ rules, place, value, other, theirs, ours }, theirs.length === 0, result.valid, isNamedAlike);
  }
}

function failed(schema: object, payload: object): string[] {
  try {
    const errors = gateman(schema, { box: {}, rows: {} }, CUSTOM)(payload, { flatten: true });
    return Object.keys(errors ?? {}).map((path) => path.split('.').at(-1) as string);
  } catch (error) {
    return [(error as Error).name];
  }
}

comparison.test(() => {
  const random = new Random();
  for (const rule of [...ANY, ...TEXT, ...NUMBER]) {
    compare([rule], 'top', VALUES.flatMap((value) => [value, undefined, 0, '7'].map((other) => [value, other])) as any);
  }
  random.cases(500, () => {
    const place = random.one(Object.keys(PLACES));
    const rules = random.some(place === 'list' ? LIST : [...ANY, ...random.one([TEXT, NUMBER])], 1, 3);
    const values =
      place === 'list' ? [undefined, null, '', 0, 'a', {}, [], [1], [1, 2], [1, 2, 3]] : random.some(VALUES, 12, 12);
    compare(
      rules,
      place,
      values.map((value) => [value, random.one([value, random.one(VALUES)])]),
    );
  });
});

test("messages are found and filled in as gateman's are", () => {
  const given = [{ n: 'odd', list: ['odd'], few: ['$mincount:2'] }, { few: { mincount: 'More' } }, CUSTOM] as const;
  const payload = { n: 2, list: [4] };
  const result = tryValidateClassSync(fromGateman(...given), payload);
  const ours = result.valid ? [] : result.errors.map(({ field, rule, message }) => [`${field}.${rule}`, message]);
  expect(Object.fromEntries(ours)).toEqual(gateman(...given)(payload, { flatten: true }));
});
