import { DefinitionError } from 'dtogate';
import { validateRoutes } from 'dtogate/express';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FRAMEWORKS } from './frameworks';

const folder = mkdtempSync(join(tmpdir(), 'route-tables-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fileWith(content: string | Buffer): string {
  const path = join(folder, 'routes.json');
  writeFileSync(path, content);
  return path;
}

const TABLE = `{
  "$comment": "{ \\"fields\\": [",
  "fields": { "city": "required|in:Köln,東京" },
  "POST /trips": { "body": { "from": "@city", "to": "@city" } }
}
`;

test.each<[string, string | Buffer]>([
  ['UTF-8', TABLE],
  ['a byte-order mark', `\ufeff${TABLE}`],
  ['CRLF', TABLE.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from(`\ufeff${TABLE}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${TABLE}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(TABLE, 'utf16le')],
])('a file with %s is read', async (_, content) => {
  const [{ start, validateRoutes }] = FRAMEWORKS;
  const send = await start({ before: [validateRoutes(pathToFileURL(fileWith(content)))], routes: [['POST /trips']] });
  expect((await send('POST /trips', { json: { from: 'Köln', to: '東京' } })).status).toBe(200);
  expect((await send('POST /trips', { json: { from: 'Köln', to: 'Bonn' } })).errors).toEqual(['body to:in']);
});

test.each<[string | Buffer, RegExp]>([
  [Buffer.from(TABLE, 'latin1'), /routes\.json, line 3: the text is not UTF-8/],
  ['{\n"GET /a": null,\n}', /routes\.json, line 3: it is not valid JSON/],
  ['', /not valid JSON/],
  ['[]', /expected routes by key/],
  ['{\n"GET /a": null,\r\n"GET \\/a": {}}', /line 3: the key "GET \\\/a" is already on line 2/],
  ['{"GET /a": {"query": {"q": "required", "q": "string"}}}', /the key "q" is already/],
  ['{"GET /a": {"query": {"__proto__": "required"}}}', /GET \/a query.__proto__: a field cannot have this name/],
])('the file %p is refused', (content, message) => {
  expect(() => validateRoutes(fileWith(content))).toThrow(message);
});

test.each<[any, RegExp]>([
  [join(folder, 'absent.json'), /absent\.json: the file cannot be read/],
  [{ 'POST /users': { body: { email: 'emial' } } }, /POST \/users body\.email: .*did you mean "email"/],
  [{ 'POST /users': { body: { age: 'between:9,1' } } }, /POST \/users body\.age/],
  [{ 'POST /users': { body: class Empty {} } }, /POST \/users body: Empty has no rules/],
  [{ 'POST /users': { bdoy: {} } }, /POST \/users: .*did you mean "body"/],
  [{ 'POST /users': undefined }, /POST \/users: expected rules by part/],
  [{ 'POST /users': class User {} }, /POST \/users: expected rules by part/],
  [{ 'POST /users': { options: { unlisted: 'pass' } } }, /POST \/users: there is no option "unlisted"/],
  [{ 'PSOT /users': null }, /did you mean "POST"/],
  [{ '/users': null }, /write a route as/],
  [{ feilds: {} }, /did you mean "fields"/],
  [{ 'GET /users/:id?': null }, /GET \/users\/:id\?: .*\{\/:id\}/],
  [{ 'GET /users/:id': { params: { di: 'integer' } } }, /params\.di: the path has no such param/],
  [{ 'GET /a': { overrides: ['GET /b'] } }, /"GET \/b", which is no other route/],
  [
    { fields: { email: 'email' }, 'GET /a': { query: { to: '@emial' } } },
    /GET \/a query\.to: "@emial".*did you mean "email"/,
  ],
  [{ fields: { email: 'email' }, 'GET /a': { query: '@email' } }, /"@email" is no object/],
  [{ 'GET /a': { query: 'required' } }, /GET \/a query: expected a class/],
  [{ fields: { unused: 'emial' } }, /fields\.unused/],
  [{ fields: { a: '@b', b: '@a' } }, /refers to itself/],
  [{ options: { unlisted: 'deny' } }, /'pass' or 'reject'/],
  [{ options: { exclude: [{ regex: '(' }] } }, /exclude: Invalid regular expression/],
  [{ options: { exclude: [5] } }, /exclude: expected a path/],
])('the table %p is refused at start-up', (table, message) => {
  expect(() => validateRoutes(table)).toThrow(DefinitionError);
  expect(() => validateRoutes(table)).toThrow(message);
});
