import Ajv from 'ajv/dist/2020';
import { defineSchema, validateClassSync } from 'dtogate';
import { toJsonSchema } from 'dtogate/openapi';
import { failures } from '../support';

const accepts = (schema: object, data: unknown) => new Ajv({ strict: false }).validate(schema, data);

test.each<[Record<string, string>, object[], object[]]>([
  [{ o: 'required_array_keys:a,b', 'o.a': 'integer' }, [{ o: { a: 1, b: 2 } }], [{ o: { a: 1 } }]],
  [{ o: 'array:a,b', 'o.*': 'integer' }, [{ o: { a: 1 } }], [{ o: { c: 1 } }]],
  [{ 'o.a': 'sometimes|accepted', 'l.0': 'sometimes|required' }, [{}, { o: {}, l: [] }], [{ o: { a: 'no' } }]],
  [{ a: 'nullable|string|missing' }, [{}], [{ a: null }, { a: '' }]],
  [{ a: 'nullable|string|required_if_accepted:b', b: 'boolean' }, [{ a: null, b: false }], [{ a: null, b: true }]],
])('%j says what it checks, and describes its results', (fields, good, bad) => {
  const Schema = defineSchema(fields);
  const all = [...good, ...bad];
  expect(all.filter((data) => failures(Schema, data).length === 0)).toEqual(good);
  expect(all.filter((data) => accepts(toJsonSchema(Schema), data))).toEqual(good);
  for (const data of good)
    expect(accepts(toJsonSchema(Schema, { io: 'output' }), validateClassSync(Schema, data))).toBe(true);
});
