// One program, run with koa-validation and with the reader, on Koa 1 and koa-better-body 1.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { koaValidation } from 'dtogate/compat';
import { multipart } from '../../http/support';
import { betterBody, errorsOf, folder, serveKoa } from './koa';

const LIBRARIES: [string, any][] = [
  ['koa-validation', require('koa-validation')],
  ['dtogate', koaValidation],
];

function* needsRole(this: any) {
  yield* this.validateBody({ role: 'required|in:user' });
}

describe.each(LIBRARIES)('%s', (name, library) => {
  test('reads the fields of JSON, of a form and of multipart, and no client can put its own in their place', async () => {
    const send = await serveKoa(library());
    const bodies = (role: string) => [
      { json: { role, fields: { role: 'user' } } },
      { form: `role=${role}&fields[role]=user` },
      multipart(['role', role]),
      multipart(['role', role], ['fields', 'text', 'a.txt']),
    ];
    for (const sent of bodies('user')) expect(await send(needsRole, sent)).toEqual({});
    for (const sent of bodies('admin')) expect(errorsOf(await send(needsRole, sent), 'role')).toEqual(['rule in']);
    for (const sent of [{}, { body: 'role=user', type: 'text/plain' }]) {
      expect(errorsOf(await send(needsRole, sent), 'role')).toEqual(['requiredRule required']);
    }
  });

  test('checks the query, the params and the headers, and filters write back', async () => {
    const send = await serveKoa(library());
    function* handler(this: any) {
      this.params = { id: 'x' };
      yield this.validateQueries({ page: 'min:1' }, {}, { before: { page: 'integer' } });
      yield this.validateParams({}, {}, { before: { id: 'integer' } });
      yield this.validateHeaders({ 'x-key': 'required' }, { 'x-key.required': 'Key?' });
      return this.query;
    }
    expect(await send(handler, {}, 'GET /?page=2')).toEqual({
      errors: [
        { id: { type: 'filter', filter: 'integer', message: expect.any(String) } },
        { 'x-key': { type: 'requiredRule', rule: 'required', message: 'Key?' } },
      ],
      result: { page: 2 },
    });
  });

  test('runs rules, required rules and filters of your own', async () => {
    library.Rules.prototype.times = function* (this: any, field, value, step, message) {
      const [fits] = yield [(done) => done(null, value % step === 0)];
      if (!fits)
        this.validator.addError(field, 'rule', 'times', message ?? `${this.validator.ctx.path} wants ${step}s`);
      return fits;
    };
    library.RequiredRules.prototype.forStaff = function* (this: any, field, value) {
      const isMissing = (yield Promise.resolve(this.validator.fields.staff)) && value === undefined;
      if (isMissing) this.validator.addError(field, 'requiredRule', 'forStaff', 'Badge?');
      return !isMissing;
    };
    library.Filters.prototype.half = function* (this: any, field, value) {
      if (yield Promise.resolve(typeof value === 'number')) return value / 2;
      this.validator.addError(field, 'filter', 'half', 'No half');
    };
    const send = await serveKoa(library());
    function* handler(this: any) {
      const rules = { a: 'integer|times:3|times:2', b: 'times:5', badge: 'forStaff' };
      yield this.validateBody(rules, { 'b.times': 'Fives' }, { before: { c: 'half' } });
      return this.request.body.fields.c;
    }
    expect(await send(handler, { json: { a: 6, b: 5, c: 8 } })).toEqual({ result: 4 });
    const { errors } = await send(handler, { json: { a: 1, b: 1, c: 'x', staff: true } });
    expect(Object.assign({}, ...(errors ?? []))).toEqual({
      a: { type: 'rule', rule: 'times', message: '/ wants 3s' },
      b: { type: 'rule', rule: 'times', message: 'Fives' },
      badge: { type: 'requiredRule', rule: 'forStaff', message: 'Badge?' },
      c: { type: 'filter', filter: 'half', message: 'No half' },
    });
    expect(errors).toHaveLength(4);
  });

  const upload = (actions: object, rules = 'required') =>
    function* (this: any) {
      yield this.validateFiles({ doc: rules }, true, {}, { doc: actions });
      return existsSync(this.request.body.files.doc.path);
    };
  const DOC = () => multipart(['doc', 'words', 'report.txt']);

  test('moves a file, and runs a generator as its callback', async () => {
    const args = join(folder, name, 'moved.txt');
    function* callback(validator, file, destination) {
      const content = yield Promise.resolve(readFileSync(destination, 'utf8'));
      validator.addError('doc', 'action', 'move', `${file.name}: ${content}`);
    }
    const actions = [
      { action: 'move', args, callback },
      { action: 'copy', args: `${args}.not` },
    ];
    expect(await (await serveKoa(library()))(upload(actions, 'name:report'), DOC())).toEqual({
      errors: [{ doc: { type: 'action', action: 'move', message: 'report.txt: words' } }],
      result: false,
    });
    expect([existsSync(args), existsSync(`${args}.not`)]).toEqual([true, false]);
  });

  test('a copy that fails is an error, and the upload is deleted', async () => {
    writeFileSync(join(folder, 'plain'), '');
    const answer = await (
      await serveKoa(library())
    )(upload({ action: 'copy', args: join(folder, 'plain', 'a') }), DOC());
    expect(answer).toEqual({
      errors: [{ doc: { type: 'action', action: 'copy', message: expect.any(String) } }],
      result: false,
    });
  });

  test('runs file rules and actions of your own', async () => {
    library.FileRules.prototype.longer = function* (this: any, field, file, _deleteOnFail, size) {
      if (file.size <= size) this.validator.addError(field, 'rule', 'longer', 'Short');
      return yield Promise.resolve(file.size > size);
    };
    library.FileActions.prototype.scan = function* (this: any, field, file, deleteOnFail, args) {
      this.validator.addError(field, 'action', 'scan', `${file.name} ${deleteOnFail} ${args}`);
      return yield Promise.resolve(true);
    };
    const send = await serveKoa(library());
    const errors = async (rules: string) => (await send(upload({ action: 'scan', args: 'deep' }, rules), DOC())).errors;
    expect(await errors('longer:5')).toEqual([{ doc: { type: 'rule', rule: 'longer', message: 'Short' } }]);
    expect(await errors('longer:4')).toEqual([
      { doc: { type: 'action', action: 'scan', message: 'report.txt true deep' } },
    ]);
  });
});

test.each([
  ['koa-bodyparser', () => require('koa-bodyparser')(), undefined],
  ['koa-better-body with no key for the fields', () => betterBody({ fieldsKey: false }), { fieldsKey: false }],
] as const)("under %s, a client's own `fields` is not the body", async (_name, parser, options) => {
  const send = await serveKoa(koaValidation(options), parser());
  const fields = { role: 'user' };
  for (const json of [{ fields }, { fields, files: {} }, { fields, files: null }]) {
    expect(errorsOf(await send(needsRole, { json }), 'role')).toEqual(['requiredRule required']);
  }
  expect(await send(needsRole, { json: { role: 'user', fields: { role: 'admin' } } })).toEqual({});
});

test("koa-better-body's other keys are followed, and JSON is never a file", async () => {
  const send = await serveKoa(
    koaValidation({ fieldsKey: 'data' }),
    betterBody({ fieldsKey: 'data', filesKey: 'uploads' }),
  );
  function* handler(this: any) {
    yield this.validateBody({ role: 'required' });
    yield this.validateFiles({ doc: 'required' });
  }
  expect(await send(handler, multipart(['role', 'user'], ['doc', 'words', 'a.txt']))).toEqual({});
  const doc = { name: 'a.txt', path: join(folder, 'plain'), size: 1, toJSON: 'function', lastModifiedDate: 1 };
  expect(errorsOf(await send(handler, { json: { role: 'user', doc } }), 'doc')).toEqual(['requiredRule required']);
});
