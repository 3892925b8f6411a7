import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** The modules among `watched` that `run` loads. */
function loadedBy(watched: string[], run: () => void): string[] {
  const loaded = new Set<string>();
  jest.resetModules();
  for (const name of watched) jest.doMock(name, () => (loaded.add(name), jest.requireActual(name)));
  run();
  return [...loaded];
}

/** The build splits the writer off, so this runs on the built package. */
const WATCH_WRITER = `
  const { defineSchema, standardSchema } = require('dtogate');
  const standard = standardSchema(defineSchema({ a: 'string' }))['~standard'];
  const isLoaded = () => Object.keys(require.cache).some((path) => path.endsWith('json-schema.js'));
  standard.validate({});
  const before = isLoaded();
  standard.jsonSchema.input({ target: 'draft-07' });
  console.log(JSON.stringify([before, isLoaded()]));
`;

test('the writer is loaded only when a schema is asked for', () => {
  const output = execFileSync(process.execPath, ['--eval', WATCH_WRITER], { cwd: join(__dirname, '../..') });
  expect(JSON.parse(String(output))).toEqual([false, true]);
});

test('routing-controllers is loaded only when controllers are given', () => {
  const build = (options: object) => () =>
    require('dtogate/openapi').buildOpenApi({ info: { title: 'A', version: '1' }, ...options });
  const watched = ['routing-controllers'];
  expect(loadedBy(watched, build({ routes: { 'GET /': { query: { a: 'string' } } } }))).toEqual([]);
  expect(loadedBy(watched, build({ controllers: [] }))).toEqual(watched);
});
