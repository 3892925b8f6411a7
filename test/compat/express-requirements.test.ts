import { join } from 'node:path';
import { fromExpressRequirements, type ExpressRequirements } from 'dtogate/compat';
import { EXPRESS, folderWith, KOA, testMistakes, testPosts } from './http';

/** Serves the route `main` at `/x`. */
function serveMain(module: ExpressRequirements, framework = EXPRESS) {
  const check = [framework.validate(fromExpressRequirements(module).main)];
  return framework.start({
    routes: [
      ['POST /x', check],
      ['POST /x/:id', check],
    ],
  });
}

async function messagesFor(module: ExpressRequirements, json: object) {
  const { status, body } = await (await serveMain(module))('POST /x', { json });
  return [status, ...(body.errors ?? []).map(({ message }: any) => message)];
}

describe.each(['anywhere', '_body'])('a field in %s', (scope) => {
  testPosts<object>(
    (field) => serveMain({ main: scope === '_body' ? { _body: { field } } : { field } }),
    [
      [{ required: true }, ['', null, [], { a: 1 }], [undefined], 'required'],
      [{ required: false, isAlpha: false }, [undefined, '1'], [], ''],
      [{ notEmpty: true }, [undefined, 'a', 0], ['', [], null], 'notEmpty'],
      [{ required: true, notEmpty: true }, ['a'], [undefined], 'required'],
      [{ required: true, notEmpty: true }, [], [''], 'notEmpty'],
      [{ required: true, isAlpha: true }, ['Abc'], ['', 'a1', 5, ['a'], { a: 'a' }], 'isAlpha'],
      [{ isAlpha: true }, [undefined], [null], 'notNull'],
      [{ isInt: { _parameter: { min: 2 } } }, [2, '3'], [1, 2.5, 'x'], 'isInt'],
      [{ isLength: { min: 2, errorMessage: 'short' } }, ['ab'], ['a'], 'isLength'],
      [{ notEmpty: true }, ['[1]'], ['[]'], 'notEmpty'],
      [{ isArray: { content: { isInt: { max: 2 } } } }, ['[1,2]'], ['[1,3]'], 'isInt'],
      [{ isBoolean: true }, [true, 'false'], ['maybe'], 'isBoolean'],
      [{ isIn: { _parameter: ['a', 'b'] } }, ['b'], ['c'], 'isIn'],
      [{ matches: { _parameter: '^\\d{2}\\-\\d$' } }, ['12-3'], ['123'], 'matches'],
      [{ matches: { _parameter: /^a$/i } }, ['A'], ['b'], 'matches'],
      [{ contains: { _parameter: 'oo' }, isLowercase: true }, ['book'], ['Book'], 'isLowercase'],
      [{ isArray: true }, [[], [{}]], ['a', {}], 'isArray'],
      [{ isArray: { notEmpty: true } }, [[1]], [[]], 'notEmpty'],
      [{ isArray: true, notEmpty: true }, [[1]], [[]], 'notEmpty'],
      [{ isArray: { content: { isEmail: true } } }, [['ida@example.com']], [['ida'], [{}]], 'isEmail'],
    ],
  );
});

test.each([EXPRESS, KOA])('checks an unscoped field in every part that holds it, on $name', async (framework) => {
  const send = await serveMain({ main: { id: { required: true, isInt: true } } }, framework);
  expect((await send('POST /x?id=1')).status).toBe(200);
  expect((await send('POST /x/a?id=', { json: { id: 1 }, headers: { id: 'c' } })).errors).toEqual([
    'params id:isInt',
    'query id:isInt',
    'headers id:isInt',
  ]);
});

test('checks a scoped field in its scope alone, and changes no value', async () => {
  const send = await serveMain({
    main: {
      _headers: { 'X-Token': { required: true } },
      _params: { id: { isInt: true } },
      _query: { page: { isInt: true } },
      _body: { _id: { required: true, isInt: true } },
    },
  });
  expect((await send('POST /x/a?page=b&_id=1', { json: { 'X-Token': 't' } })).errors).toEqual([
    'headers X-Token:required',
    'params id:isInt',
    'query page:isInt',
    'body _id:required',
  ]);
  const json = { _id: 7, id: 'a', more: { a: 1 } };
  expect((await send('POST /x/1', { json, headers: { 'x-token': '' } })).body.body).toEqual(json);
});

test('has its default messages and status', async () => {
  const main = { town: { required: true }, zip: { isInt: true }, note: { isAlpha: true } };
  expect(await messagesFor({ main }, { zip: 'a' })).toEqual([400, 'missing_town_parameter', 'bad_request']);
  expect(await messagesFor({ main }, { town: 1, note: null })).toEqual([400, 'bad_request']);
});

test('takes messages with %@, and the status of the first error', async () => {
  const error = (errorMessage: string, errorCode?: number) => ({ errorMessage, errorCode });
  const main = {
    $town: { required: error('give %@'), isAlpha: error('%@:value, %@', 403) },
    tags: {
      isArray: { ...error('list', 409), notEmpty: error('some %@', 410), content: { isInt: error('%@ ints', 411) } },
    },
  };
  expect(await messagesFor({ main }, { tags: 1 })).toEqual([400, 'give $town', 'list']);
  expect(await messagesFor({ main }, { $town: '1' })).toEqual([403, '$town:value, $town']);
  expect(await messagesFor({ main }, { $town: 'a', tags: 1 })).toEqual([409, 'list']);
  expect(await messagesFor({ main }, { $town: 'a', tags: [] })).toEqual([410, 'some tags']);
  expect(await messagesFor({ main }, { $town: 'a', tags: ['a'] })).toEqual([411, 'tags ints']);
});

test('inherits all but `required`, and can override, add and switch off', async () => {
  const module = {
    main: {
      code: { _inheritFrom: 'middle', matches: { errorMessage: 'new %@' }, isUppercase: false },
      _body: { town: { _inheritFrom: 'base', required: true } },
    },
    middle: { code: { _inheritFrom: 'base', isAscii: { errorMessage: 'ascii' } } },
    base: {
      code: { required: true, isUppercase: true, matches: { _parameter: '^a', errorMessage: 'old', errorCode: 403 } },
      town: { notEmpty: { errorMessage: 'empty' } },
    },
  };
  expect(await messagesFor(module, { town: 'a' })).toEqual([200]);
  expect(await messagesFor(module, { town: 'a', code: 'ab' })).toEqual([200]);
  expect(await messagesFor(module, { town: '', code: 'é' })).toEqual([403, 'new code', 'ascii', 'empty']);
  expect(await messagesFor(module, {})).toEqual([400, 'missing_town_parameter']);
});

test('reads a file, and a folder with dotted names', async () => {
  const folder = folderWith({
    'pets.req.js': 'module.exports = { add: { name: { isAlpha: true } } };',
    'pets.js': 'throw new Error("no requirements");',
    'v2/pets/main.req.js': `module.exports = {
      add: { name: { _inheritFrom: 'pets.add' } },
      edit: { name: { _inheritFrom: 'add' } },
    };`,
  });
  expect(Object.keys(fromExpressRequirements(join(folder, 'pets.req.js')))).toEqual(['add']);
  const routes = fromExpressRequirements(folder);
  expect(Object.keys(routes)).toEqual(['pets.add', 'v2.pets.main.add', 'v2.pets.main.edit']);
  const send = await EXPRESS.start({ routes: [['GET /x', [EXPRESS.validate(routes['v2.pets.main.edit'])]]] });
  expect((await send('GET /x?name=R2')).errors).toEqual(['query name:isAlpha']);
});

testMistakes<any>(
  (field) => fromExpressRequirements({ main: { field }, other: { field: { _inheritFrom: 'main' } } }),
  [
    [true, 'main.field: its requirements must be an object'],
    [{ isAlfa: true }, 'main.field.isAlfa: Satisfies: validator has no check "isAlfa"'],
    [{ isAlpha: { _parameter: 'xx-XX' } }, 'main.field.isAlpha'],
    [{ isAlpha: 'yes' }, 'main.field.isAlpha: expected an object'],
    [{ isAlpha: { message: 'no' } }, 'main.field.isAlpha: it cannot have "message"'],
    [{ isLength: { mni: 2 } }, 'main.field.isLength: it cannot have "mni"'],
    [{ isAlpha: { errorMessage: 5 } }, '"errorMessage" must be text'],
    [{ isAlpha: { errorCode: 200 } }, 'main.field'],
    [{ isArray: { isAlpha: true } }, 'main.field.isArray: it cannot have "isAlpha"'],
    [{ _inheritFrom: 'nowhere' }, 'main.field: it inherits from "nowhere", which is no route with this field'],
    [{ _inheritFrom: 'other' }, 'main.field: it inherits from itself'],
  ],
);

testMistakes<string>(fromExpressRequirements, [[folderWith({ 'a.js': '' }), 'the folder has no .req.js file']]);

test('null takes back an inherited message and code', async () => {
  const base = { code: { isInt: { errorMessage: 'old', errorCode: 403 } } };
  const over = (isInt: object) => messagesFor({ base, main: { code: { _inheritFrom: 'base', isInt } } }, { code: 'a' });
  expect(await over({ errorMessage: null })).toEqual([403, 'bad_request']);
  expect(await over({ errorCode: null })).toEqual([400, 'old']);
});

test('a list may come as JSON text, which stays text in the body', async () => {
  const field = { p: { isArray: { notEmpty: true } } };
  const send = await serveMain({ main: { _query: field, _body: field } });
  const { body } = await send('POST /x?p=[1,2]', { json: { p: '[3]' } });
  expect([body.validated.query, body.body]).toEqual([{ p: [1, 2] }, { p: '[3]' }]);
  expect((await send('POST /x?p=[1', { json: { p: '[]' } })).errors).toEqual(['query p:isArray', 'body p:notEmpty']);
});
