import { fromExpressRequirements } from 'dtogate/compat';
import { validate } from 'dtogate/express';
import { folderWith } from '../http';
import { queryOf, serveExpress } from './client';
import { Comparison, isContainer, isOneOf } from './differences';
import { Random } from './random';

const requirements = require('express-requirements');

/** `theirs` and `ours` are the status and the message of each error. */
interface Case {
  field: any;
  base: any;
  scope: string;
  part: string;
  value: any;
  theirs: string[];
  ours: string[];
}

const CHECKS: [name: string, settings: object][] = [
  ...'required notEmpty isArray isAlpha isAlphanumeric isAscii isInt isFloat isDecimal isNumeric isBoolean isEmail isURL isIP isJSON isLowercase isHexadecimal isISO8601 isDate isHexColor isUUID isMongoId isBase64 isFQDN isMACAddress isCreditCard isUppercase'
    .split(' ')
    .map((name): [string, object] => [name, {}]),
  ['isLength', { min: 2 }],
  ['isLength', { _parameter: { max: 2 } }],
  ['isInt', { min: 2, max: 9 }],
  ['isFloat', { max: 2 }],
  ['isURL', { require_protocol: true }],
  ['isIn', { _parameter: ['a', '7'] }],
  ['contains', { _parameter: 'b' }],
  ['equals', { _parameter: '7' }],
  ['matches', { _parameter: '^\\d+$' }],
  ['isArray', { notEmpty: true }],
  ['isArray', { content: { isInt: { min: 2 } } }],
];
const VALUES = [
  ...[
    undefined,
    null,
    true,
    0,
    7,
    12,
    -5,
    1.5,
    [],
    [7],
    [1, 'a'],
    ['a', 'b'],
    {},
    '[]',
    '[7,8]',
    '[1]',
    '[7',
    '{"a":1}',
  ],
  ...[
    '',
    ' ',
    'a',
    'ab',
    'Abc',
    'é',
    '😀',
    '7',
    '007',
    '1.5',
    '0x1f',
    'true',
    'ida@example.com',
    'example.com',
    'https://example.com',
  ],
  ...['10.0.0.1', '2021-04-03', 'April 3, 2021', '#abc', '#abcd', 'YWJj', '65f1c0ffee0ddba11ad0beef'],
  ...['0b7e3c1a-5d2f-4e8b-9a6c-1f2e3d4c5b6a', '01:02:03:04:05:0a', '01-02-03-04-05-0a', '4111111111111111'],
];

const isListLike = (value: unknown) => Array.isArray(value) || isOneOf(value, '[]', '[7,8]', '[1]');
const names = ({ field, base }: Case) => Object.keys({ ...base, ...field });
const about = (errors: string[], pattern: RegExp) => errors.length > 0 && errors.every((error) => pattern.test(error));

const comparison = new Comparison<Case>('express-requirements', {
  Null: { refuses: ({ value }) => value === null, changes: ({ value }) => value === null },
  Blank: { refuses: ({ value, ours }) => value === ' ' && about(ours, /notEmpty/) },
  'Wrong kind': {
    refuses: (one) =>
      (isContainer(one.value) || (isListLike(one.value) && names(one).includes('isArray'))) &&
      names(one).some((name) => !/^(?:required|notEmpty|isArray|_inheritFrom)$/.test(name)),
  },
  'Newer checks': {
    refuses: ({ value, ours }) => about(ours, /isDate/) && value !== '2021-04-03',
  },
});

comparison.test(async () => {
  const random = new Random();
  const fieldOf = (checks: typeof CHECKS) =>
    Object.fromEntries(
      checks.map(([name, settings]) => [
        name,
        { ...settings, errorMessage: `%@ ${name}`, errorCode: random.one([undefined, 403]) },
      ]),
    );
  const cases = [
    ...CHECKS.map((check) => ({
      field: fieldOf([check]),
      base: undefined,
      scope: '_body',
      part: 'body',
      values: VALUES,
    })),
    ...random.cases(120, () => {
      const base = random.one([undefined, fieldOf(random.some(CHECKS, 1, 2))]);
      const resets = random
        .some(Object.entries(base ?? {}), 0, 1)
        .map(([name, one]) => [name, { ...one, errorMessage: null, errorCode: null }]);
      const added = random.some(
        CHECKS.filter(([name]) => !base?.[name]),
        base ? 0 : 1,
        2,
      );
      const field = { ...(base && { _inheritFrom: 'base' }), ...Object.fromEntries(resets), ...fieldOf(added) };
      const [scope, part] = [
        random.one(['', '', '_body', '_query', '_headers']),
        random.one(['body', 'query', 'headers']),
      ];
      return { field, base, scope, part, values: [undefined, ...random.some(VALUES, 6, 6)] };
    }),
  ];
  const folder = folderWith(
    Object.fromEntries(
      cases.map(({ field, base = {}, scope }, index) => [
        `f${index}.req.js`,
        `module.exports = ${JSON.stringify({ base: { field: base }, main: scope ? { [scope]: { field } } : { field } })};`,
      ]),
    ),
  );
  const [routes, send] = [fromExpressRequirements(folder), await serveExpress()];

  for (const [index, { values, ...about }] of cases.entries()) {
    const original = [requirements.use(folder), requirements.validate(`f${index}.main`)];
    const reader = [validate(routes[`f${index}.main`])];
    for (const value of values as any[]) {
      const { part } = about;
      const fits =
        value === undefined || (typeof value === 'string' ? part === 'query' || /^[!-~]*$/.test(value) : false);
      if (part !== 'body' && !fits) continue;
      const line = `POST /x${part === 'query' ? queryOf('field', value) : ''}`;
      const sent = {
        json: part === 'body' ? { field: value } : {},
        headers: part === 'headers' && value !== undefined ? { field: value } : undefined,
      };
      const [a, b] = [await send(original, line, sent), await send(reader, line, sent)];
      const theirs = a.status === 200 ? [] : [`${a.status} ${a.body.error ?? a.body.thrown}`];
      const ours = b.body.errors?.map(({ message }) => `${b.status} ${message}`) ?? [];
      // The original stops at its first error, so only with one requirement must the errors be the same.
      const isSingle = Object.keys({ ...about.base, ...about.field, _inheritFrom: 0 }).length === 2;
      const isSame =
        b.status === 200 ? JSON.stringify(a.body) === JSON.stringify(b.body) : !isSingle || theirs[0] === ours[0];
      comparison.add({ ...about, value, theirs, ours }, a.status === 200, b.status === 200, isSame);
    }
  }
});
