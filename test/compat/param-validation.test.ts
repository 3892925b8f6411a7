import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromParamValidation } from 'dtogate/compat';
import { EXPRESS, folderWith, KOA, SAVED_AS, serveTable, testMistakes, testPosts } from './http';

const route = (BODY: object, URL = '/x') => ({ URL, METHOD: 'post', BODY });
const read = (field: unknown) => fromParamValidation(route({ field }));
const base64 = (text: string) => Buffer.from(text).toString('base64');

testPosts<object>(
  (field) => serveTable(read(field)),
  [
    [{ type: 'string' }, ['a'], [undefined, null, ''], 'required'],
    [{ type: 'string', required: false }, ['a', undefined], [1], 'string'],
    [{ type: 'number', required: true }, [0, 1.5], ['1'], 'number'],
    [{ type: 'string', 'null-allowed': true }, ['a', null], [undefined], 'required'],
    [{ type: 'string', required: false, 'null-allowed': false }, [undefined], [null], 'notNull'],
    [{ zip: { type: 'string' } }, [{ zip: 'a', more: 1 }], [undefined, {}], 'required'],
    [{ zip: { type: 'string', required: false } }, [undefined, {}], ['a', []], 'object'],
    [{ geo: { type: { type: 'number' } } }, [{ geo: { type: 1 } }], [{ geo: { type: 'a' } }], 'number'],
    [{ required: false, zip: { type: 'string' } }, [undefined], [{}], 'required'],
    [{ 'null-allowed': true, zip: { type: 'string' } }, [null], [undefined, {}], 'required'],
    [{ type: 'array', rows: { geo: { lat: { type: 'number' } } } }, [[{ geo: { lat: 1 } }]], [[{}]], 'required'],
    [{ type: 'date' }, ['2024-02-29', '2024-02-29T10:00:00Z'], ['2023-02-29'], 'dateString'],
    [{ type: 'email' }, ['ida@example.com'], ['ida'], 'email'],
    [{ type: 'phone' }, ['+447911123456'], ['07911123456'], 'phone'],
    [{ type: 'IMEI' }, ['490154203237518'], ['490154203237519'], 'imei'],
    [{ type: 'boolean' }, [false], ['no'], 'boolean'],
    [{ type: 'Enum', values: ['a', 2] }, ['a', 2], ['b', '2'], 'in'],
    [{ type: 'array' }, [[], [{}]], ['a'], 'array'],
    [{ type: 'object' }, [{}, { a: {} }], [[1]], 'object'],
    [{ type: 'email|phone' }, ['ida@example.com', '+447911123456'], ['ida', 5], 'anyOf'],
    [{ type: 'number | string', max: 9, maxLength: 2 }, [9, '10'], [10, 'abc'], 'anyOf'],
    [{ type: 'date|IMEI|boolean' }, ['2024-01-01', '490154203237518', true], ['x'], 'anyOf'],
    [{ type: 'number', min: 0 }, [0], [-1], 'min'],
    [{ type: 'number', max: 4 }, [4], [5], 'max'],
    [{ type: 'string', minLength: 2 }, ['ab'], ['a'], 'minLength'],
    [{ type: 'string', maxLength: 2 }, ['ab'], ['abc'], 'maxLength'],
    [{ type: 'string', length: 2 }, ['ab'], ['a', 'abc'], 'size'],
    [{ type: 'string', regex64: base64('^(é|a),b$') }, ['é,b'], ['b'], 'regex'],
    [{ type: 'date', regex64: base64('^\\d{4}-') }, ['2024-01-31'], ['31/01/2024'], 'regex'],
    [{ type: 'number|string', regex64: base64('^7') }, [71, '7a'], [17, 'a7'], 'regex'],
    [{ type: 'array', rows: { type: 'number' } }, [[1]], [[1, 'a']], 'number'],
    [{ type: 'array', rows: { type: 'object', body: { id: { type: 'number' } } } }, [[{ id: 1 }]], [[{}]], 'required'],
    [{ type: 'array', rows: { type: { type: 'string' } } }, [[{ type: 'a' }]], [[{ type: 1 }]], 'string'],
    [{ type: 'object', required: false, body: { id: { type: 'number' } } }, [undefined, { id: 1 }], [{}], 'required'],
  ],
);

describe('compareWithFiled', () => {
  const others = { n: 5, day: '2024-06-15', word: 'mm' };
  const fields = {
    n: { type: 'number' },
    day: { type: 'date' },
    word: { type: 'string' },
    none: { type: 'string', required: false },
  };
  testPosts<string[]>(
    ([type, ...compareWithFiled]) =>
      serveTable(fromParamValidation(route({ field: { type, compareWithFiled }, ...fields }))),
    [
      [['number', '<:n'], [4], [5], 'lessThan'],
      [['number', '<=:n'], [5], [6], 'lessThanOrEqual'],
      [['number', '>:n'], [10], [5], 'greaterThan'],
      [['number', '>=:n', '!=:n'], [6], [4], 'greaterThanOrEqual'],
      [['date', '<:day'], ['14/06/2024'], ['2024-06-15'], 'before'],
      [['date', '<=:day'], ['2024-06-15'], ['16/06/2024'], 'beforeOrEqual'],
      [['date', '>:day'], ['01/07/2024'], ['2024-06-15'], 'after'],
      [['date', '>=:day'], ['2024-06-15'], ['2024-06-14'], 'afterOrEqual'],
      [['string', '<:word'], ['apple'], ['z', 'mm'], 'lessThan'],
      [['string', '>:none'], ['a'], [1], 'string'],
      [['string', '==:n'], ['5'], ['6'], 'same'],
      [['number|string', '===:n'], [5], ['5'], 'same'],
      [['string', '!=:n'], ['6'], ['5'], 'different'],
      [['number|string', '!==:n'], ['5'], [5], 'different'],
    ],
    others,
  );

  test('names a field of the same row', async () => {
    const body = { low: { type: 'number', compareWithFiled: ['<:high'] }, high: { type: 'number' } };
    const send = await serveTable(read({ type: 'array', rows: { type: 'object', body } }));
    const field = [1, 9].map((low) => ({ low, high: 5 }));
    expect((await send('POST /x', { json: { field } })).errors).toEqual(['body field.1.low:lessThan']);
  });
});

test.each([EXPRESS, KOA])('checks the four scopes and keeps unknown keys, on $name', async (framework) => {
  const number = { n: { type: 'number' } };
  const config = { URL: '/a/:n', METHOD: 'PUT', InPath: number, QueryParam: number, HEADER: number, BODY: number };
  const send = await serveTable(fromParamValidation(config), undefined, framework);
  expect((await send('PUT /a/x')).errors).toEqual([
    'params n:number',
    'query n:required',
    'headers n:required',
    'body n:required',
  ]);
  const { body } = await send('PUT /a/1?n=2', { headers: { N: '3' }, json: { n: 4, more: true } });
  expect(body.validated).toMatchObject({ params: { n: 1 }, query: { n: 2 }, headers: { n: 3 } });
  expect(body.body).toEqual({ n: 4, more: true });
});

const ID = { id: { type: 'number' } };
const SCRIPT = `module.exports.validator = function (params) {
  if (params.pin !== '42') throw new Error('wrong pin :value');
  return true;
};`;

async function statuses(table: ReturnType<typeof fromParamValidation>, ...paths: string[]) {
  const send = await serveTable(table);
  return Promise.all(paths.map(async (path) => (await send(`POST ${path}`)).status));
}

test('reads lists and groups of routes', async () => {
  const table = fromParamValidation({ shop: [route(ID, '/a'), route(ID, '/b')], staff: [route(ID, '/c')] });
  expect(await statuses(table, '/a', '/b', '/c', '/d')).toEqual([422, 422, 422, 200]);
  expect(await statuses(fromParamValidation([route(ID, '/:id'), route({}, '/me')]), '/1', '/me')).toEqual([422, 200]);
});

test('a route may have keys for people, and optional parts', async () => {
  const InPath = { id: { type: 'number', required: false }, n: { type: 'number', required: false, max: 5 } };
  const about = { TITLE: 'Shelves', NAMESPACE: 'shop', DOC: { since: 2 } };
  const table = fromParamValidation([
    { ...about, URL: '/x(/:id(/page/:n))', METHOD: 'POST', InPath },
    { URL: '/x/all', METHOD: 'POST' },
    route(ID, '/y(/:id)/z(/)'),
  ]);
  expect(await statuses(table, '/x', '/x/1', '/x/1/page/5', '/x/all')).toEqual([200, 200, 200, 200]);
  expect(await statuses(table, '/x/a', '/x/1/page/6', '/y/z', '/y/1/z/')).toEqual([422, 422, 422, 422]);
  const send = await serveTable(table, { unlisted: 'reject' });
  expect([(await send('POST /x')).status, (await send('POST /z')).status]).toEqual([200, 404]);
  await expect(async () => serveTable(fromParamValidation(route(ID, '/x/:id(\\d+)')))).rejects.toThrow(
    'paths are written',
  );
});

test.each(SAVED_AS)('reads a file and a folder in %s', async (_name, save) => {
  const folder = folderWith({ 'a.json': save(route(ID, '/a')), 'more/b.json': save([route(ID, '/b')]), 'a.txt': '' });
  expect(await statuses(fromParamValidation(join(folder, 'a.json')), '/a', '/b')).toEqual([422, 200]);
  expect(await statuses(fromParamValidation(pathToFileURL(folder)), '/a', '/b')).toEqual([422, 422]);
});

test.each([
  { routeConfig: 'bank', scriptValidatorPath: 'bank/script' },
  { validatorBaseRepo: 'bank', scriptBaseRepo: 'bank/script' },
])('reads the settings %j', async (folders) => {
  const projectBaseDIR = folderWith({
    'bank/routes.json': [route(ID, '/up/*'), { URL: '/door', METHOD: 'POST', SCRIPT: './script/door.js' }],
    'bank/script/door.js': SCRIPT,
    'bank/script/pins.json': ['42'],
  });
  const table = fromParamValidation({ projectBaseDIR, ...folders, excludePrefix: '^(/up/free).*$' });
  expect(await statuses(table, '/up/a', '/up/free/a', '/door', '/door?pin=42')).toEqual([422, 200, 422, 200]);
});

describe('a script', () => {
  const folder = folderWith({ 'in/door.js': SCRIPT, 'in/none.js': '', 'in-too/door.js': SCRIPT, 'door.js': SCRIPT });
  const scripts = join(folder, 'in');
  symlinkSync(join(folder, 'door.js'), join(scripts, 'link.js'));
  const scripted = (SCRIPT: string) => ({ ...route(ID, '/x/:id'), SCRIPT });

  test.each([EXPRESS, KOA])('replaces the scopes, and throws its message, on $name', async (framework) => {
    const send = await serveTable(fromParamValidation(scripted('door.js'), { scripts }), undefined, framework);
    expect((await send('POST /x/1', { json: { pin: '42' } })).status).toBe(200);
    expect((await send('POST /x/1')).body.errors).toMatchObject([{ message: 'wrong pin :value' }]);
  });

  test('may be given as a function, gets all the params, and passes only by true', async () => {
    const validator = jest.fn(async (params: any) => params.verdict);
    const send = await serveTable(fromParamValidation(scripted('s'), { scripts: { s: { validator } } }));
    const post = async (verdict: unknown) => (await send('POST /x/1?q=2&id=3', { json: { id: 4, verdict } })).status;
    expect([await post(true), await post(1), await post('true'), await post(undefined)]).toEqual([200, 422, 422, 422]);
    expect(validator).toHaveBeenCalledWith(expect.objectContaining({ id: '1', q: '2', verdict: true }));
  });

  test.each([EXPRESS, KOA])("gets each part, and no client's key in its place, on $name", async (framework) => {
    const s = jest.fn((params: any) => params.body.role !== 'admin');
    const send = await serveTable(fromParamValidation(scripted('s'), { scripts: { s } }), undefined, framework);
    const json = { role: 'admin', body: {}, path: 1, headers: 2, queryString: 3 };
    expect((await send('POST /x/1', { json, headers: { 'x-key': 'k' } })).status).toBe(422);
    expect((await send('POST /x/1?body=2')).status).toBe(200);
    expect(s.mock.calls.flat()).toEqual([
      {
        role: 'admin',
        queryString: null,
        path: { id: '1' },
        id: '1',
        body: json,
        headers: expect.objectContaining({ 'x-key': 'k' }),
      },
      { queryString: { body: '2' }, path: { id: '1' }, id: '1', body: {}, headers: expect.any(Object) },
    ]);
  });

  testMistakes<string>(
    (name) => fromParamValidation(scripted(name), { scripts }),
    [
      ...['../door.js', '../in-too/door.js', 'in-too/door.js', join(folder, 'door.js'), 'link.js', 'gone.js', '.'].map(
        (name): [string, string] => [name, `POST /x/:id: the script "${name}" is no file inside`],
      ),
      ['none.js', '"none.js" must export the function "validator"'],
    ],
  );
});

testMistakes<unknown>(read, [
  [{}, 'POST /x BODY.field: it needs a type'],
  [{ type: 'text' }, 'BODY.field: there is no type "text"'],
  [{ type: 'string|array' }, 'BODY.field: array, object and Enum must stand alone'],
  [{ type: 'string', min: 1 }, 'BODY.field: it cannot have "min"'],
  [{ type: 'Enum' }, 'BODY.field: its type needs a list in "values"'],
  [{ type: 'string', regex64: '^[a-z]+$' }, 'BODY.field: "regex64" must be a pattern in base64'],
  [{ type: 'string', regex64: base64('(') }, 'BODY.field: Invalid regular expression'],
  [{ type: 'number', compareWithFiled: ['<:other'] }, 'BODY.field: it is compared with "other", which is no field'],
  [{ type: 'number', compareWithFiled: ['+1<:field'] }, 'BODY.field: there is no operator "+1<"'],
  [{ type: 'array', rows: { type: 'text' } }, 'BODY.field.*: there is no type "text"'],
]);

testMistakes<any>(fromParamValidation, [
  [{ URL: '/x' }, '/x: a route needs both "URL" and "METHOD"'],
  [{ URL: '/x', METHOD: 'GET', body: {} }, 'GET /x: it cannot have "body"'],
  [{ URL: '/x', METHOD: 'GET', QUERY: ID }, 'GET /x: it cannot have "QUERY"'],
  [{ URL: '/x', METHOD: 'GET', SCRIPT: 'a.js' }, 'GET /x: it has the script "a.js"; give its folder'],
  [{ group: [route({}), route({})] }, 'POST /x: the route is there twice'],
  [{ group: 'routes' }, 'fromParamValidation, group: a route'],
  [{ routeConfig: 'a', excludePrefx: '^/' }, 'it cannot have "excludePrefx"'],
  [folderWith({ 'a.txt': '' }), 'the folder has no .json file'],
  [folderWith({ 'a.json': '{\n"URL:"/x"}' }), 'a.json, line 2: it is not valid JSON'],
]);
