import { isDeepStrictEqual } from 'node:util';
import { fromQuickValidate } from 'dtogate/compat';
import { validateRoutes } from 'dtogate/express';
import { queryOf, serveExpress } from './client';
import { Comparison, hasEmoji, isBlankText, isContainer, isOneOf } from './differences';
import { Random } from './random';

const quickValidate = require('quick-validate');

interface Case {
  field: any;
  list: string;
  part: string;
  method: string;
  removeExtra: boolean;
  value: any;
  /** The route's path, and the one that is asked for. */
  paths: readonly string[];
  theirs?: string;
  ours: string[];
}

const LENGTHS = [{ length: 2 }, { minlength: 2 }, { maxlength: 3 }];
const TYPES: [type: object, extras: object[]][] = [
  [{ type: 'String' }, [...LENGTHS, { regex: '^a' }, { enumVals: ['ab', '7'] }]],
  [{ type: 'Number' }, [{ enumVals: [7, 1.5] }]],
  [{ type: 'boolean' }, []],
  [{ type: 'Array' }, LENGTHS],
  [{ type: 'Object' }, []],
  [{ type: 'email' }, [{ maxlength: 15 }]],
  [{ type: 'password' }, []],
  [{ type: 'enum', enumVals: ['ab', '7'] }, []],
  [{ type: 'regex', regex: '^\\d+$' }, LENGTHS],
];
const TEXTS = [
  '',
  ' ',
  'a',
  'ab',
  'abcd',
  '7',
  '1',
  '1.5',
  '0x1f',
  'true',
  '😀',
  '😀😀',
  'ida@example.com',
  'é@example.com',
];
const MORE = ['a@[10.0.0.1]', 'ida@exämple.com', 'Abcdef1!', 'Äbcdef1!', 'Abcdef1!\n', 'abcdef1!', 'Abcdefghijklmn1!'];
const VALUES = [undefined, null, true, false, 0, 1, 7, 1.5, [], [7], ['a', 'b'], {}, ...TEXTS, ...MORE];

const isBody = ({ part }: Case) => part === 'body';

const comparison = new Comparison<Case>('quick-validate', {
  Paths: {
    accepts: ({ paths }) => paths[1] === '/v2/x/1',
    refuses: ({ paths }) => paths[1] === '/x/' || paths[1] === '/x/%C3%A9',
  },
  'Null and zero': {
    refuses: ({ value, list }) => list === 'optional' && isOneOf(value, null, 0),
    accepts: ({ value, theirs }) => value === 0 && /is required/.test(`${theirs}`),
  },
  Blank: { refuses: ({ value, ours }) => isBlankText(value) && ours[0] === 'required' },
  'Wrong kind': {
    refuses: (one) =>
      one.field.type === 'Number'
        ? isOneOf(one.ours[0], 'number', 'required') &&
          (typeof one.value === 'boolean' || Array.isArray(one.value) || isOneOf(one.value, ' ', '0x1f'))
        : one.field.type === 'Object'
          ? Array.isArray(one.value)
          : one.field.type === 'regex' && (typeof one.value === 'number' || isContainer(one.value)),
  },
  Conversion: {
    accepts: (one) =>
      /should be a Number/.test(`${one.theirs}`)
        ? one.part !== 'query' && isOneOf(one.value, '7', '1', '1.5')
        : /should be a Boolean/.test(`${one.theirs}`)
          ? isOneOf(one.value, 1, '1') || (!isBody(one) && one.value === 'true')
          : /should be an Array/.test(`${one.theirs}`) && !isBody(one) && typeof one.value === 'string',
    changes: ({ field, value }) => field.type === 'boolean' && value === 0,
  },
  'Empty text': {
    accepts: (one) => one.value === '' && one.list === 'optional' && /^Error: maxlength needs/.test(`${one.theirs}`),
  },
  '`removeExtra`': {
    accepts: ({ method, removeExtra, value }) => method === 'PATCH' && removeExtra && value === '',
    changes: ({ method, removeExtra }) => method === 'PATCH' && removeExtra,
  },
  Length: {
    refuses: ({ value, ours }) => hasEmoji(value) && ours.every((rule) => /^(?:size|minLength)$/.test(rule)),
    accepts: ({ value, theirs }) => hasEmoji(value) && /length of|of length/.test(`${theirs}`),
  },
  '`email`': {
    refuses: ({ value, ours }) => value === 'a@[10.0.0.1]' && ours[0] === 'email',
    accepts: ({ value, field }) => value === 'ida@exämple.com' && field.type === 'email',
  },
});

comparison.test(async () => {
  const send = await serveExpress();
  const random = new Random();
  async function compare(
    field: object,
    list: string,
    part: string,
    method: string,
    removeExtra: boolean,
    values: any[],
    paths = ['/x', '/x'],
  ) {
    const routes = { [method]: { [paths[0]]: { [part]: { [list]: ['field'] } } } };
    const fields = () => ({ field: { ...field, missing_err_code: 21, invalid_err_code: 22 } });
    const [original, reader] = [[] as unknown[], [validateRoutes(fromQuickValidate(routes, fields(), removeExtra))]];
    quickValidate.enableValidations({ use: (one) => original.push(one) }, routes, fields(), removeExtra);
    for (const value of values) {
      const isSendable =
        value === undefined || (typeof value === 'string' && (part === 'query' || /^[!-~]*$/.test(value)));
      if (part !== 'body' && !isSendable && !(part === 'query' && value?.length === 2)) continue;
      const line = `${method} ${paths[1]}${part === 'query' ? queryOf('field', value) : ''}`;
      const json = { field: value, extra: 1 };
      const sent =
        part === 'body'
          ? { json }
          : { json: {}, headers: part === 'headers' && value !== undefined ? { field: value } : undefined };
      const [theirs, ours] = [await send(original, line, sent), await send(reader, line, sent)];
      const rules = ours.body.errors?.map(({ rule }) => rule) ?? [];
      const one = { field, list, part, method, removeExtra, value, paths, theirs: theirs.body.thrown, ours: rules };
      // A value that is there has the code for a missing one only where the two disagree on what is empty.
      const isSame =
        ours.status === 200
          ? isDeepStrictEqual(theirs.body, ours.body)
          : value !== undefined || theirs.body.code === ours.body.errors[0].code;
      comparison.add(one, theirs.status === 200, ours.status === 200, isSame);
    }
  }
  for (const [type] of TYPES) await compare(type, 'optional', 'body', 'POST', false, VALUES);
  for (const list of ['required', 'optional']) await compare({ type: 'Number' }, list, 'body', 'PATCH', true, VALUES);
  for (const length of LENGTHS) await compare({ type: 'String', ...length }, 'optional', 'query', 'PUT', false, TEXTS);
  await compare({ type: 'String' }, 'required', 'body', 'PUT', true, VALUES);
  const cases = random.cases(150, () => {
    const [type, extras] = random.one(TYPES);
    const field = Object.assign({ ...type }, ...random.some(extras, 0, 2));
    const [list, part] = [random.one(['required', 'optional']), random.one(['body', 'body', 'query', 'headers'])];
    const values = [undefined, '', ...random.some(VALUES, 6, 6)];
    return () => compare(field, list, part, random.one(['POST', 'PUT', 'PATCH']), random.one([true, false]), values);
  });
  for (const run of cases) await run();
  // Last, since the package remembers a route with a param for good.
  const paths = [
    ...['/x', '/X', '/x/', '/y'].map((path) => ['/x', path]),
    ...['/x/1', '/x/%C3%A9', '/v2/x/1', '/y/1'].map((path) => ['/x/:id', path]),
  ];
  for (const pair of paths)
    await compare({ type: 'String' }, 'required', 'body', 'POST', false, [undefined, 'a'], pair);
});
