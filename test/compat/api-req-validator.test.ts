import { join } from 'node:path';
import { fromApiReqValidator } from 'dtogate/compat';
import { toJsonSchema } from 'dtogate/openapi';
import { folderWith, KOA, SAVED_AS, serveTable, testMistakes, testPosts } from './http';

const read = (field: unknown) => fromApiReqValidator({ '/x': { field } });

testPosts<object>(
  (field) => serveTable(read(field)),
  [
    [{ required: true }, ['a', 0, false, { a: 1 }], [undefined, null, ''], 'required'],
    [{ required: false, dataType: 'string' }, ['a', '', undefined], [5, ['a']], 'string'],
    [{ required: false, id: { required: true } }, [undefined, { id: 1 }], [{}], 'required'],
    [{ dataType: 'email' }, ['ida@example.com'], ['ida@'], 'email'],
    [{ dataType: 'int' }, [3, '-3'], [1.5, '1.5', '3x', true], 'integer'],
    [{ dataType: 'float' }, [1.5, '1.5', 2], ['1,5', []], 'number'],
    [{ dataType: 'alpha' }, ['Abc'], ['ab1', 'é'], 'alpha'],
    [{ dataType: 'alphanumeric' }, ['Ab1'], ['a-1'], 'alphaNumeric'],
    [{ dataType: 'bool' }, [true, 'false', '1'], ['maybe', 2], 'boolean'],
    [{ dataType: 'mobile' }, ['+447911123456', '9876543210'], ['12', 'call me'], 'phone'],
    [{ dataType: 'date' }, ['2024-02-29'], ['2023-02-29'], 'dateString'],
    [{ dataType: 'array', required: true }, [[], [1, { a: 1 }]], ['a', {}], 'array'],
    [{ dataType: 'array', required: true }, [], [undefined, null], 'required'],
    [{ dataType: 'array+numbers' }, [[1, '2.5']], [[1, 'x']], 'number'],
    [{ dataType: 'array+number', max: 5 }, [[5]], [[1, 6]], 'max'],
    [{ dataType: 'array+string' }, [['a']], [[1]], 'string'],
    [{ dataType: 'array+mobile' }, [['+447911123456']], [['1']], 'phone'],
    [{ dataType: 'array+bool' }, [[true, 'false']], [['x']], 'boolean'],
    [{ dataType: 'array+float' }, [[0.5]], [[{}]], 'number'],
    [{ dataType: 'array', allowedValues: ['a', 'b'] }, [['b', 'a']], [['a', 'c']], 'in'],
    [{ dataType: 'string', length: 3 }, ['a', 'abc'], ['abcd'], 'maxLength'],
    [{ length: 3 }, ['abc'], ['abcd'], 'maxLength'],
    [{ dataType: 'int', min: 0 }, [0, '7'], [-1, '-1'], 'min'],
    [{ dataType: 'float', max: 1.5 }, [1.5], ['1.51'], 'max'],
    [{ dataType: 'string', regex: /^[A-Z]{2}$/g }, ['AB', 'AB'], ['ab'], 'regex'],
    [{ dataType: 'string', regex: '^a|b$' }, ['ax', 'xb'], ['xa'], 'regex'],
    [{ dataType: 'int', regex: /^4\d$/ }, [41, '42'], [4, 51], 'regex'],
    [{ dataType: 'int', allowedValues: [1, 2] }, [1, '2'], [3], 'in'],
    [{ allowedValues: ['s', 'm'] }, ['s'], ['S', ['s']], 'in'],
  ],
);

test('reads nested objects and starred keys, converts text, and keeps unknown keys', async () => {
  const send = await serveTable(
    fromApiReqValidator({
      '/crates': {
        box: { length: { required: true, dataType: 'int', min: 1 } },
        'pears.*.kind': { required: true, dataType: 'string' },
        'pears.*.ripe': { dataType: 'bool' },
      },
    }),
  );
  const json = { box: { length: '4', lid: 1 }, pears: [{ kind: 'bosc', ripe: 'true', from: 'FR' }], note: 'n' };
  expect((await send('PUT /crates', { json })).body.body).toEqual({
    box: { length: 4, lid: 1 },
    pears: [{ kind: 'bosc', ripe: true, from: 'FR' }],
    note: 'n',
  });
  expect((await send('POST /crates', { json: { pears: [{}] } })).errors).toEqual([
    'body box.length:required',
    'body pears.0.kind:required',
  ]);
});

test.each([undefined, KOA])('checks any method, and refuses a route that is not listed (%#)', async (framework) => {
  const table = fromApiReqValidator({ '/a': { n: { required: true } }, '/open': {} });
  const send = await serveTable(table, undefined, framework);
  const lines = ['POST /a', 'DELETE /A/', 'GET /a', 'GET /open', 'GET /b'];
  expect(await Promise.all(lines.map(async (line) => (await send(line)).status))).toEqual([422, 422, 422, 200, 404]);
});

describe('from a file', () => {
  const schema = { '/x': { town: { allowedValues: ['Köln'] } } };
  const statuses = async (name: string, content: string | Buffer) => {
    const send = await serveTable(fromApiReqValidator(join(folderWith({ [name]: content }), name)));
    return Promise.all(['Köln', 'Bonn'].map(async (town) => (await send('POST /x', { json: { town } })).status));
  };

  test('that exports `schema`', async () => {
    const source = `\ufeffconst schema = ${JSON.stringify(schema)};\r\nmodule.exports = { schema };\r\n`;
    expect(await statuses('spec.js', source)).toEqual([200, 422]);
  });

  test.each(SAVED_AS)('of JSON in %s', async (_name, save) => {
    expect(await statuses('spec.json', save(schema))).toEqual([200, 422]);
  });

  const folder = folderWith({ 'empty.js': '', 'other.js': 'exports.rules = {};', 'broken.js': 'throw Error("no");' });
  testMistakes<string>(
    (name) => fromApiReqValidator(join(folder, name)),
    [
      ['absent.js', 'absent.js: the file cannot be loaded'],
      ['broken.js', 'broken.js: the file cannot be loaded: no'],
      ['empty.js', 'empty.js: it must export the routes as "schema"'],
      ['other.js', 'other.js: it must export the routes as "schema"'],
    ],
  );
});

testMistakes<unknown>(read, [
  ['string', '/x.field: its rules must be an object'],
  [{ dataType: 'text' }, '/x.field: there is no dataType "text"'],
  [{ dataType: 'array+text' }, '/x.field: there is no dataType "text"'],
  [{ dataType: 'array+int+int' }, '/x.field: there is no dataType "int+int"'],
  [{ dataType: 'string', min: 1 }, '/x.field: it cannot have "min"'],
  [{ requierd: true }, '/x.field: it cannot have "requierd"'],
  [{ required: 'false' }, '/x.field: "required" must be true or false'],
  [{ regex: '(' }, '/x.field: Invalid regular expression'],
  [{ dataType: 'int', min: 'low' }, '/x.field'],
]);

test.each([undefined, KOA])('a field may come in the body, the query or the params (%#)', async (framework) => {
  const page = { required: true, dataType: 'int' };
  const box = { width: page, depth: page };
  const table = fromApiReqValidator({ '/a': { page, size: { dataType: 'int' } }, '/b/:page': { page }, '/c': { box } });
  const send = await serveTable(table, undefined, framework);
  const errors = async (line: string, sent = {}) => (await send(line, sent)).errors;
  expect((await send('GET /a?page=2')).body.validated.query).toEqual({ page: 2 });
  expect(await errors('GET /a?page=zzz')).toEqual(['query page:integer']);
  expect(await errors('POST /a?page=zzz', { json: { page: 1 } })).toEqual(['query page:integer']);
  expect(await errors('POST /a?page=1', { json: { page: 'zzz' } })).toEqual(['body page:integer']);
  expect(await errors('GET /a?page=&size=')).toEqual(['query page:required', 'query size:filled']);
  expect(await errors('GET /a', { headers: { page: '1' } })).toEqual(['body page:required']);
  expect([await errors('GET /b/1'), await errors('GET /b/x')]).toEqual([[], ['params page:integer']]);
  expect(await errors('GET /c?box[width]=1')).toEqual(['query box.depth:required']);
});

test('JSON Schema has the type of a field that is converted', () => {
  const { body } = fromApiReqValidator({ '/a': { n: { dataType: 'int' }, on: { dataType: 'bool' } } })['ALL /a'] as any;
  expect(toJsonSchema(body)).toMatchObject({ properties: { n: { type: 'integer' }, on: { type: 'boolean' } } });
});
