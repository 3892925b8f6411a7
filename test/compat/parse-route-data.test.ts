import { join } from 'node:path';
import { fromParseRouteData } from 'dtogate/compat';
import { EXPRESS, folderWith, KOA, serveTable, testMistakes, testPosts } from './http';

const read = (field: any) => fromParseRouteData({ post: { '/x': { field } } });
const POINT = { x: { type: Number, required: true } };

// Mongoose's class is known by its name.
class ObjectId {}
const ID = '65f1c0ffee0ddba11ad0beef';

testPosts<object>(
  (field) => serveTable(read(field)),
  [
    [{ type: String }, ['a', undefined], [1], 'string'],
    [{ type: Number }, [1.5], ['1'], 'number'],
    [{ type: Boolean }, [false], ['no'], 'boolean'],
    [{ type: Date }, ['2025-03-01T10:00:00Z'], ['soon'], 'date'],
    [{ type: ObjectId }, [ID], [ID.slice(1), 'twelve chars'], 'mongoId'],
    [{ type: Array, itemsType: ObjectId }, [[ID]], [[{ $ne: null }]], 'string'],
    [{ type: Object }, [{ a: [1] }], [[]], 'object'],
    [{ type: Array }, [[{}, 1]], ['[1]', {}], 'array'],
    [{ type: [Number, String], max: 3 }, [3, 'a'], [4, {}], 'anyOf'],
    [{ type: String, required: true }, ['a'], [undefined, null], 'required'],
    [{ type: Array, required: true }, [[]], [undefined], 'required'],
    [{ type: String, maxLength: 2 }, ['ab'], ['abc'], 'maxLength'],
    [{ type: Array, maxLength: 2 }, [[1, 2]], [[1, 2, 3]], 'maxLength'],
    [{ type: Array, itemsType: Number }, [[1]], [[1, '2']], 'number'],
    [{ type: Array, itemsType: Array }, [[[{}]]], [[1]], 'array'],
    [{ type: Array, itemsType: [String, Boolean] }, [['a', false]], [['a', 7]], 'anyOf'],
    [{ type: Array, itemsSchema: POINT }, [[{ x: 1 }]], [[{ x: 1 }, {}]], 'required'],
    [
      { type: Array, itemsType: Object, itemsSchema: POINT, strict: true },
      [[{ x: 1 }]],
      [[{ x: 1, y: 1 }]],
      'unknownKey',
    ],
    [{ type: Object, itemsSchema: POINT }, [{ x: 1, y: 1 }, undefined], [{}], 'required'],
    [{ type: Object, itemsSchema: POINT, strict: true }, [{ x: 1 }], [{ x: 1, y: 1 }], 'unknownKey'],
    [{ type: String, match: /^#\d+$/ }, ['#1'], ['1'], 'regex'],
    [{ type: String, canBe: ['tea', 'milk'] }, ['tea'], ['Tea'], 'in'],
    [{ type: Number, min: 2 }, [2, 3], [1], 'min'],
    [{ type: Number, max: 2 }, [1, 2], [3], 'max'],
    [{ type: Date, notBefore: new Date('2025-01-01') }, ['2025-01-01', '2026-01-01'], ['2024-12-31'], 'afterOrEqual'],
  ],
);

const PAGE = { page: { type: Number, default: 1 }, tags: { type: Array, itemsType: String } };
const CONFIG = {
  get: { '/notes': PAGE, '/notes/count': null, '/notes/:id': { lang: { type: String, required: true } } },
  delete: { '/notes': { all: { type: Boolean, required: true } } },
  put: {
    '/notes': {
      pinned: { type: Boolean, default: false },
      by: { type: Object, strict: true, itemsSchema: { at: { type: Object, itemsSchema: POINT } } },
    },
    '/ping': {},
  },
};

test.each([EXPRESS, KOA])('reads the query for GET and DELETE, and answers with 400, on $name', async (framework) => {
  const send = await serveTable(fromParseRouteData(CONFIG), undefined, framework);
  expect((await send('GET /notes?page=2&debug=1')).body.validated.query).toEqual({ page: 2 });
  expect(await send('DELETE /notes', { json: { all: true } })).toMatchObject({
    status: 400,
    errors: ['query all:required'],
  });
});

test('takes a list in a query as repeated keys, as one value, or as JSON', async () => {
  const send = await serveTable(fromParseRouteData(CONFIG));
  const tags = async (query: string) => (await send(`GET /notes?${query}`)).body.validated.query.tags;
  expect(await tags('tags=a&tags=b')).toEqual(['a', 'b']);
  expect(await tags('tags=a,b')).toEqual(['a', 'b']);
  expect(await tags('tags=a,b&tags=c')).toEqual(['a,b', 'c']);
  expect(await tags(`tags=${encodeURIComponent('["a,b"]')}`)).toEqual(['a,b']);
  expect(await tags('tags=5')).toEqual(['5']);
  expect(await tags('tags=[draft')).toEqual(['[draft']);
  expect(await tags(`tags=${encodeURIComponent('["a","b"]')}`)).toEqual(['a', 'b']);
});

test('gives only what the route names, with its defaults; `strict` is for its own object', async () => {
  const send = await serveTable(fromParseRouteData(CONFIG));
  const json = { admin: true, by: { at: { x: 1, y: 2 } } };
  expect((await send('PUT /notes', { json })).body.body).toEqual({ pinned: false, by: { at: { x: 1 } } });
  expect((await send('PUT /ping', { json })).body.body).toEqual({});
});

test('checks a fixed path by its own route, and not by one with a param', async () => {
  const send = await serveTable(fromParseRouteData(CONFIG));
  expect((await send('GET /notes/count')).status).toBe(200);
  expect((await send('GET /notes/7')).errors).toEqual(['query lang:required']);
});

test('works on one route, with a status or an answer of your own', async () => {
  const table = fromParseRouteData(CONFIG);
  const onError = (_error: unknown, _req: unknown, res: any) => res.status(418).json({});
  const send = await EXPRESS.start({
    routes: [
      ['GET /notes/:id', [EXPRESS.validateRoutes(table, { status: 409 })]],
      ['DELETE /notes', [EXPRESS.validateRoutes(table, { onError })]],
    ],
  });
  expect([(await send('GET /notes/7')).status, (await send('DELETE /notes')).status]).toEqual([409, 418]);
});

test('reads the module that exports the config', async () => {
  const folder = folderWith({ 'config.js': "module.exports = { post: { '/x': { n: { type: Number } } } };" });
  const send = await serveTable(fromParseRouteData(join(folder, 'config.js')));
  expect((await send('POST /x', { json: { n: 'one' } })).errors).toEqual(['body n:number']);
});

testMistakes<unknown>(read, [
  [String, 'POST /x.field: its attributes must be an object'],
  [{ required: true }, 'POST /x.field: "type" takes these constructors'],
  [{ type: 'String' }, 'POST /x.field: "type" takes these constructors'],
  [{ type: Array, itemsType: [Map] }, 'POST /x.field: "itemsType" takes these constructors'],
  [{ type: String, min: 1 }, 'POST /x.field: it cannot have "min"'],
  [{ type: Object, strict: true }, 'POST /x.field: "strict" needs the keys'],
  [{ type: Array, itemsType: String, itemsSchema: POINT }, 'POST /x.field: "itemsSchema" is for objects'],
  [{ type: Object, itemsSchema: { y: { type: Symbol } } }, 'POST /x.field.y: "type" takes'],
]);

test('the items between the commas of a query are converted and counted', async () => {
  const send = await serveTable(
    fromParseRouteData({ get: { '/x': { n: { type: Array, itemsType: Number, maxLength: 2 } } } }),
  );
  expect((await send('GET /x?n=1,2')).body.validated.query).toEqual({ n: [1, 2] });
  expect((await send('GET /x?n=1,a')).errors).toEqual(['query n.1:number']);
  expect((await send('GET /x?n=1,2,3')).errors).toEqual(['query n:maxLength']);
});
