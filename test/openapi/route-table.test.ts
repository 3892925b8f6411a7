import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildOpenApi } from 'dtogate/openapi';
import { expectValid } from './valid';

const info = { title: 'Users', version: '1.0.0' };
const routes = {
  fields: { name: 'required|string|max:20' },
  'ALL /admin/*rest': { headers: { 'x-key': 'required|string' } },
  'POST /admin/users': { description: 'Add a user', body: { name: '@name', 'tags.*': 'string' } },
  'GET /admin/health': { overrides: ['ALL /admin/*rest'] },
  'PATCH /users/:id': { params: { id: 'integer' }, body: { name: '@name' }, options: { partial: true, status: 400 } },
  'GET /users{/:id}': { anywhere: { id: 'integer', token: 'required|string' } },
  'PUT /users/:id': { anywhere: { id: 'integer', token: 'required|string' } },
  'POST /tags': { body: [{ name: '@name' }] },
  'POST /avatar': { body: { photo: 'required|file' } },
} as const;

const document: any = buildOpenApi({ info, routes, routePrefix: '/v1' });
const { paths } = document;
const bodyOf = (operation: any) => operation.requestBody.content['application/json'].schema;
const parametersOf = ({ parameters = [] }: any) => parameters.map((one) => `${one.in} ${one.name} ${one.schema.type}`);

test('gives a valid document with an operation for each route', async () => {
  await expectValid(document);
  expect(
    Object.values<object>(paths).flatMap((item) => Object.values(item).map(({ operationId }) => operationId)),
  ).toEqual([
    ...['postAdminUsers', 'getAdminHealth', 'patchUsersById', 'getUsersById', 'putUsersById', 'getUsersById_2'],
    ...['postTags', 'postAvatar'],
    ...['get', 'post', 'put', 'patch', 'delete'].map((method) => `allAdminByRest_${method}`),
  ]);
});

test('writes bare rules in place, with shared fields', () => {
  const { post } = paths['/v1/admin/users'];
  expect(post.summary).toBe('Add a user');
  expect(bodyOf(post)).toMatchObject({
    properties: { name: { maxLength: 20 }, tags: { type: 'array' } },
    required: ['name'],
  });
  expect(bodyOf(paths['/v1/tags'].post)).toMatchObject({ type: 'array', items: { required: ['name'] } });
  expect(Object.keys(paths['/v1/avatar'].post.requestBody.content)).toEqual(['multipart/form-data']);
  expect(Object.keys(document.components.schemas)).toEqual(['ValidationError', 'FieldError']);
});

test('adds the rules of a wider route, unless it is overridden', () => {
  expect(parametersOf(paths['/v1/admin/users'].post)).toEqual(['header x-key string']);
  expect(parametersOf(paths['/v1/admin/health'].get)).toEqual([]);
  expect(Object.keys(paths['/v1/admin/health'].get.responses)).toEqual(['200']);
});

test('puts a field that may come anywhere in its most usual place', () => {
  expect(parametersOf(paths['/v1/users/{id}'].get)).toEqual(['path id integer', 'query token string']);
  expect(parametersOf(paths['/v1/users'].get)).toEqual(['query id integer', 'query token string']);
  expect(bodyOf(paths['/v1/users/{id}'].put).required).toEqual(['token']);
});

test("follows a route's options, and those of validateRoutes", () => {
  const { patch } = paths['/v1/users/{id}'];
  expect([bodyOf(patch).required, Object.keys(patch.responses)]).toEqual([undefined, ['200', '400']]);
  const strict: any = buildOpenApi({
    info,
    routes,
    routeOptions: { prefix: '/api', unknownKeys: 'reject' },
    operations: { 'POST /admin/users': { responses: { 409: { description: 'Taken' } } } },
  });
  const { post } = strict.paths['/api/admin/users'];
  expect([bodyOf(post).additionalProperties, Object.keys(post.responses)]).toEqual([false, ['200', '409', '422']]);
});

test('reads a table from its file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'dtogate-'));
  try {
    writeFileSync(join(folder, 'routes.json'), JSON.stringify(routes));
    expect(buildOpenApi({ info, routes: join(folder, 'routes.json'), routePrefix: '/v1' })).toEqual(document);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
