import { defineFilter, defineRule, defineSchema, validateValueSync } from 'dtogate';
import { toJsonSchema } from 'dtogate/openapi';
import { failures } from '../support';

const anything = { message: 'no', test: () => (_value: unknown) => true };

test("an own rule with a built-in one's name means the same to the rules around it", () => {
  defineRule({ ...anything, name: 'port' });
  expect(failures(defineSchema({ a: 'string|port|max:100' }), { a: '101' })).toEqual(['a:max']);

  defineRule({ ...anything, name: 'object' });
  expect(failures(defineSchema({ a: 'object', 'a.*': 'integer' }), { a: { b: 'x' } })).toEqual(['a.b:integer']);

  defineRule({ name: 'distinct', message: 'no', test: () => (value) => !Array.isArray(value) });
  expect(failures(defineSchema({ 'a.*': 'distinct' }), { a: [1] })).toEqual(['a:distinct']);
});

test("JSON Schema assumes nothing of an own rule or filter with a built-in one's name", () => {
  defineRule({ ...anything, name: 'prohibits', params: ['other'] });
  defineFilter({ name: 'trim', accepts: ['string'], filter: () => (text) => text.slice(0, 2) });
  const schema = toJsonSchema(defineSchema({ a: 'string|trim|max:2', b: 'string|prohibits:c', c: 'string' }));
  expect(schema.allOf).toBeUndefined();
  expect((schema.properties as any).a).toEqual({ type: 'string' });
});

test('a mistake is thrown at once, whatever its words', () => {
  defineRule({
    name: 'fussy',
    message: 'no',
    test() {
      return this.refuse('it refers to "$.total", and must not');
    },
  });
  expect(() => defineSchema({ a: 'fussy' })).toThrow('must not');
  expect(() => defineSchema({ a: 'same:$.total' })).not.toThrow();
});

test.each(['list', 'int', 'ipv4', 'exclude', 'missing', 'present_if', 'duration', 'email'])(
  'an own rule named %s wins, with its own arguments',
  (name) => {
    defineRule({ name, params: ['wanted'], message: 'no', test: (wanted: string) => (value) => value === wanted });
    const Schema = defineSchema({ a: `${name}:rfc` });
    expect([failures(Schema, { a: 'rfc' }), failures(Schema, { a: 'x' })]).toEqual([[], [`a:${name}`]]);
  },
);

test.each(['bool', 'ipv6', 'missingIf'])('an own filter named %s keeps its place among the rules', (name) => {
  defineFilter({ name, filter: () => (_value) => 'filtered' });
  expect(validateValueSync('x', name)).toBe('filtered');
});
