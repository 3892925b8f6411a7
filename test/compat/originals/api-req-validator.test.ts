import { join } from 'node:path';
import { fromApiReqValidator } from 'dtogate/compat';
import { validateRoutes } from 'dtogate/express';
import { folderWith } from '../http';
import { queryOf, serveExpress } from './client';
import { Comparison, isBlankText, isContainer } from './differences';
import { Random } from './random';

const { validateRequestHandler } = require('api-req-validator');

/** `value` is the copy that the original sees, and `hidden` one in the body that the URL's hides from it. */
interface Case {
  field: any;
  place: string;
  value: any;
  hidden: unknown;
  theirs?: string;
  ours: string[];
}

const FOR_TEXT = [{ regex: '^[a-z7]' }, { allowedValues: ['ab', '7'] }];
const FOR_NUMBERS = [{ min: 2 }, { min: 0 }, { max: 7 }, { regex: '7' }, { allowedValues: [7, 1] }];
const TYPES: Record<string, object[]> = {
  string: [...FOR_TEXT, { length: 2 }],
  int: FOR_NUMBERS,
  float: FOR_NUMBERS,
  email: [],
  alpha: FOR_TEXT,
  alphanumeric: FOR_TEXT,
  bool: [],
  mobile: [],
  date: [],
  'array+string': [],
  'array+number': [],
  'array+float': [],
  'array+bool': [],
  'array+mobile': [],
};
const VALUES = [
  ...[undefined, null, true, false, 0, 1, 7, 12, -5, 1.5, [], [7], ['7'], ['a', 'b'], [true], ['9876543210'], {}],
  ...[
    '',
    ' ',
    ' 7',
    'a',
    'ab',
    'abc',
    'a-1',
    'é',
    '7',
    '007',
    '+7',
    '-5',
    '1',
    '1.5',
    '7.0',
    '.5',
    '1e1',
    'true',
    'TRUE',
    'yes',
  ],
  ...[
    'ida@example.com',
    'ida@',
    '9876543210',
    '+447911123456',
    '2021-04-03',
    '2021/04/03',
    '2021-02-30',
    '03/04/2021',
    '2021-04-03T10:00Z',
  ],
];

const failsOnly = ({ ours }: Case, pattern: RegExp) => ours.every((error) => pattern.test(error));
const isList = ({ field }: Case) => field.dataType.startsWith('array');

const comparison = new Comparison<Case>('api-req-validator', {
  'Hidden copy': { refuses: (one) => one.hidden !== undefined && one.ours[0].startsWith('body ') },
  'Ignored attributes': {
    refuses: (one) =>
      (one.field.allowedValues && failsOnly(one, / in$/)) ||
      (one.field.min === 0 && failsOnly(one, / min$/)) ||
      (one.field.allowedValues && one.field.min === 0 && failsOnly(one, / (?:in|min)$/)),
  },
  'White space': { refuses: ({ value, field }) => value === ' 7' || (isBlankText(value) && field.required) },
  'Wrong kind': {
    refuses: (one) =>
      !isList(one) &&
      (isContainer(one.value) || (/^alpha/.test(one.field.dataType) && /number|boolean/.test(typeof one.value))),
  },
  '`length`': {
    accepts: ({ field, value, theirs }) => /^length of/.test(`${theirs}`) && `${value}`.trim().length < field.length,
  },
  '`mobile`': { accepts: ({ field, value }) => field.dataType === 'mobile' && value === '+447911123456' },
  Items: { accepts: (one) => Array.isArray(one.value) && /should be an array of (?!string)/.test(`${one.theirs}`) },
});

/** Where the field stands: its schema, and how a value for it is sent. */
const PLACES: Record<
  string,
  [(field: object) => object, (value: any, hidden: unknown) => [url: string, json: object]]
> = {
  body: [(field) => ({ field }), (field) => ['', { field }]],
  nested: [(field) => ({ box: { field } }), (field) => ['', field === undefined ? {} : { box: { field } }]],
  row: [(field) => ({ 'rows.*.field': field }), (field) => ['', { rows: [{ field }] }]],
  query: [(field) => ({ field }), (value, field) => [queryOf('field', value), { field }]],
  params: [(field) => ({ field }), (value, field) => [`/${encodeURIComponent(value)}`, { field }]],
};

comparison.test(async () => {
  const random = new Random();
  const cases = [
    ...Object.keys(TYPES).map((dataType) => ({ field: { dataType }, place: 'body', values: VALUES })),
    { field: { dataType: 'string', length: 2 }, place: 'query', values: VALUES },
    ...random.cases(170, () => {
      const dataType = random.one([...Object.keys(TYPES), 'string', 'int']);
      const field = Object.assign(
        { required: random.one([true, false]), dataType },
        ...random.some(TYPES[dataType], 0, 2),
      );
      return {
        field,
        place: random.one(Object.keys(PLACES)),
        values: [undefined, '', '7', ...random.some(VALUES, 5, 5)],
      };
    }),
  ];
  const pathOf = (place: string, index: number) => `/r${index}${place === 'params' ? '/:field' : ''}`;
  const schema = Object.fromEntries(
    cases.map(({ field, place }, index) => [pathOf(place, index), PLACES[place][0](field)]),
  );
  const file = join(folderWith({ 'spec.js': `exports.schema = ${JSON.stringify(schema)};` }), 'spec.js');
  const [original, reader] = [[validateRequestHandler(file)], [validateRoutes(fromApiReqValidator(file))]];
  const send = await serveExpress();

  for (const [index, { field, place, values }] of cases.entries()) {
    for (const value of values as any[]) {
      const isInUrl = place === 'query' || place === 'params';
      const fits =
        typeof value === 'string'
          ? place === 'query' || value !== ''
          : place === 'query' && (value === undefined || value?.length === 2);
      if (isInUrl && !fits) continue;
      const hidden = isInUrl && value !== undefined ? random.one([undefined, undefined, {}]) : undefined;
      const [url, json] = PLACES[place][1](value, hidden);
      const line = `POST /r${index}${url}`;
      const [theirs, ours] = [await send(original, line, { json }), await send(reader, line, { json })];
      const errors = ours.body.errors?.map(({ source, rule }) => `${source} ${rule}`) ?? [];
      comparison.add(
        { field, place, value, hidden, theirs: theirs.body.message, ours: errors },
        theirs.status === 200,
        ours.status === 200,
      );
    }
  }
  expect([(await send(original, 'GET /none')).status, (await send(reader, 'GET /none')).status]).toEqual([400, 404]);
});
