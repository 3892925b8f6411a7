/** The modules among `watched` that `run` loads. */
function loadedBy(watched: string[], run: () => void): string[] {
  const loaded = new Set<string>();
  jest.resetModules();
  for (const name of watched) jest.doMock(name, () => (loaded.add(name), jest.requireActual(name)));
  run();
  return [...loaded];
}

const WRITER = '../../lib/json-schema/write';

test('the writer is loaded only when a schema is asked for', () => {
  const standard = () =>
    require('dtogate').standardSchema(require('dtogate').defineSchema({ a: 'string' }))['~standard'];
  expect(loadedBy([WRITER], () => standard().validate({}))).toEqual([]);
  expect(loadedBy([WRITER], () => standard().jsonSchema.input({ target: 'draft-07' }))).toEqual([WRITER]);
});

test('routing-controllers is loaded only when controllers are given', () => {
  const build = (options: object) => () =>
    require('dtogate/openapi').buildOpenApi({ info: { title: 'A', version: '1' }, ...options });
  const watched = ['routing-controllers'];
  expect(loadedBy(watched, build({ routes: { 'GET /': { query: { a: 'string' } } } }))).toEqual([]);
  expect(loadedBy(watched, build({ controllers: [] }))).toEqual(watched);
});
