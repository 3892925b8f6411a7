import { join } from 'node:path';
import type { ValidationError } from 'dtogate';
import { fromQuickValidate } from 'dtogate/compat';
import { folderWith, KOA, SAVED_AS, serveTable, testMistakes, testPosts } from './http';

const read = (field: any) => fromQuickValidate({ POST: { '/x': { body: { required: ['field'] } } } }, { field });

testPosts<object>(
  (field) => serveTable(read(field)),
  [
    [{ type: 'String' }, ['a'], [1, ['a']], 'string'],
    [{ type: 'String' }, [], [undefined, null, ''], 'required'],
    [{ type: 'Number' }, [0, 1.5, '-2.5'], ['2x', true], 'number'],
    [{ type: 'boolean' }, [true, false], ['true', 2], 'boolean'],
    [{ type: 'Array' }, [[], [{ a: 1 }, [2]]], ['a', {}], 'array'],
    [{ type: 'Object' }, [{}, { a: { b: 1 } }], [[1], 'a'], 'object'],
    [{ type: 'email' }, ['ida@example.com'], ['ida'], 'email'],
    [
      { type: 'password' },
      ['Abcdef1!', 'Abcdefghijklm1*'],
      ['Abcde1!', 'Abcdefghijklmn1*', 'abcdef1!', 'ABCDEF1!', 'Abcdefg!', 'Abcdef1%'],
      'password',
    ],
    [{ type: 'enum', enumVals: ['S', 'L'] }, ['S'], ['s', 'M'], 'in'],
    [{ type: 'enum', enumVals: [1, 'one'] }, [1, 'one'], ['1', {}], 'in'],
    [{ type: 'regex', regex: '^(red|green)$' }, ['red'], ['dark red'], 'regex'],
    [{ type: 'String', regex: '\\d' }, ['a1'], ['a'], 'regex'],
    [{ type: 'String', length: 3 }, ['abc'], ['ab', 'abcd'], 'size'],
    [{ type: 'String', minlength: 2 }, ['ab'], ['a'], 'minLength'],
    [{ type: 'String', maxlength: '2' }, ['ab'], ['abc'], 'maxLength'],
  ],
);

const FIELDS = {
  name: { type: 'String', minlength: 2 },
  seats: { type: 'Number', missing_err_code: 2001, invalid_err_code: 2002 },
  size: { type: 'enum', enumVals: [1, 2] },
  'X-Desk.Key': { type: 'String', length: 4 },
};
const ROUTES = {
  POST: { '/rooms': { body: { required: ['name', 'seats'], optional: ['size'] } } },
  PUT: { '/rooms/:room_id': { required: ['name'] } },
  GET: { '/rooms': { query: { required: ['size'] } }, '/rooms/:seats/:name?': { params: { required: ['seats'] } } },
  DELETE: { '/rooms/*': { headers: { required: ['X-Desk.Key'] } } },
};

test.each([undefined, KOA])('checks each part of each route (%#)', async (framework) => {
  const send = await serveTable(fromQuickValidate(ROUTES, FIELDS), undefined, framework);
  expect((await send('PUT /rooms/1', { json: {} })).errors).toEqual(['body name:required']);
  expect((await send('GET /rooms?size=3')).errors).toEqual(['query size:in']);
  expect((await send('GET /rooms?size=2')).body.validated.query).toEqual({ size: 2 });
  expect((await send('GET /rooms/many')).errors).toEqual(['params seats:number']);
  expect((await send('GET /rooms/many/blue')).errors).toEqual(['params seats:number']);
  expect((await send('DELETE /rooms/')).errors).toEqual(['headers X-Desk.Key:required']);
  expect((await send('DELETE /rooms/1/2', { headers: { 'x-desk.key': 'abcd' } })).status).toBe(200);
  expect((await send('POST /elsewhere')).status).toBe(200);
});

test('gives each error its code, or the default one', async () => {
  const send = await serveTable(fromQuickValidate(ROUTES, FIELDS));
  const codes = async (json: object) => (await send('POST /rooms', { json })).body.errors.map(({ code }: any) => code);
  expect(await codes({})).toEqual([1111, 2001]);
  expect(await codes({ name: 'a', seats: 'x', size: 3 })).toEqual([1001, 2002, 1001]);
  expect(await codes({ name: {}, seats: [1], size: {} })).toEqual([1001, 2002, 1001]);
  expect(await codes({ name: 'Oak', seats: 1, size: null })).toEqual([1001]);
});

test("lets the app's error handler have the code and the reason", async () => {
  const onError = ({ errors: [first] }: ValidationError, _req: unknown, res: any) =>
    res.json({ code: first.code, reason: first.message });
  const send = await serveTable(fromQuickValidate(ROUTES, FIELDS), { onError });
  expect((await send('POST /rooms', { json: { name: 'Oak' } })).body).toEqual({
    code: 2001,
    reason: 'seats is required',
  });
});

test.each([
  [true, { name: 'Oak', seats: 4 }],
  [false, { name: 'Oak', seats: 4, admin: true }],
  [undefined, { name: 'Oak', seats: 4, admin: true }],
])('with removeExtra %p', async (removeExtra, body) => {
  const send = await serveTable(fromQuickValidate(ROUTES, FIELDS, removeExtra));
  expect((await send('POST /rooms', { json: { name: 'Oak', seats: '4', admin: true } })).body.body).toEqual(body);
});

test('removes everything from a part that lists nothing', async () => {
  const send = await serveTable(fromQuickValidate({ POST: { '/x': { body: { optional: [] } } } }, {}, true));
  expect((await send('POST /x', { json: { admin: true } })).body.body).toEqual({});
});

test.each(SAVED_AS)('reads its two files in %s', async (_name, save) => {
  const folder = folderWith({ 'routes.json': save(ROUTES), 'fields.json': save(FIELDS) });
  const send = await serveTable(fromQuickValidate(join(folder, 'routes.json'), join(folder, 'fields.json')));
  expect((await send('POST /rooms', { json: { seats: 1 } })).errors).toEqual(['body name:required']);
});

testMistakes<unknown>(read, [
  [undefined, 'POST /x body.field: it is not among the fields'],
  [{ type: 'Text' }, 'body.field: there is no type "Text"'],
  [{ type: 'String', minLen: 1 }, 'body.field: it cannot have "minLen"'],
  [{ type: 'enum' }, 'body.field: its type needs a list in "enumVals"'],
  [{ type: 'regex' }, 'body.field: its type needs a pattern'],
  [{ type: 'regex', regex: '[' }, 'body.field: Invalid regular expression'],
  [{ type: 'Number', length: 4 }, 'body.field: "length" is for text'],
  [{ type: 'Number', maxlength: 4 }, 'body.field'],
]);

testMistakes<any>(
  (routes) => fromQuickValidate(routes, FIELDS),
  [
    [{ POST: { '/x': { form: {} } } }, 'POST /x: it cannot have "form"'],
    [{ POST: { '/x': { body: { needed: [] } } } }, 'POST /x body: it cannot have "needed"'],
    [{ POST: { '/x': { body: { required: 'name' } } } }, '"required" must be a list of names'],
    [{ POST: { '/x': { required: ['name'], optional: ['name'] } } }, 'body.name: it is listed twice'],
    [{ POST: { '/x': {} }, post: { '/x': {} } }, 'POST /x: the route is there twice'],
    [{ POST: { x: {} } }, 'POST x: a path must start with "/"'],
  ],
);

test("with removeExtra, '' for an optional field of the body is dropped", async () => {
  const routes = { POST: { '/x': { body: { required: ['name'], optional: ['seats', 'size'] } } } };
  const post = async (removeExtra: boolean, name: string) =>
    (await serveTable(fromQuickValidate(routes, FIELDS, removeExtra)))('POST /x', {
      json: { name, seats: '', size: 1 },
    });
  expect((await post(true, 'Oak')).body.body).toEqual({ name: 'Oak', size: 1 });
  expect((await post(true, '')).errors).toEqual(['body name:required']);
  expect((await post(false, 'Oak')).errors).toEqual(['body seats:number']);
});

test('a dotted name may lead into a group of fields', async () => {
  const send = await serveTable(fromQuickValidate({ GET: { '/x': { required: ['room.seats'] } } }, { room: FIELDS }));
  expect((await send('GET /x?room.seats=a')).errors).toEqual(['query room.seats:number']);
});
