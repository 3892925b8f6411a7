import * as d from 'dtogate';
import { buildOpenApi, toJsonSchema } from 'dtogate/openapi';
import { compileWithAjv } from '../json-schema/ajv';
import { classOf } from '../support';

class User {
  @d.ReadOnly() @d.Required() @d.ToBigInt() @d.From('user_id') id!: bigint;
  @d.Required() @d.Email() @d.From('e_mail') email!: string;
  @d.WriteOnly() @d.Required() @d.IsString() @d.MinLength(8) password!: string;
  @d.In(['member', 'admin']) role: string = 'member';
  @d.IsDate() @d.DateFormat('YYYY') born?: Date;
}

const id = { type: 'string', pattern: '^-?[0-9]+$', readOnly: true };
const password = { type: 'string', minLength: 8, pattern: '\\S', writeOnly: true };

test('the input says which fields are only read and only written, and asks for no ReadOnly one', () => {
  const { properties, required } = toJsonSchema(User) as any;
  expect(properties).toMatchObject({ user_id: id, password });
  expect(required).toEqual(['e_mail', 'password']);
});

test('under reject the schema refuses a ReadOnly field, as dtogate does', () => {
  const accepts = compileWithAjv(toJsonSchema(User, { unknownKeys: 'reject' }));
  const input = { e_mail: 'ada@example.com', password: 'long enough' };
  expect([accepts(input), accepts({ ...input, user_id: '1' })]).toEqual([true, false]);
});

test('the output is still the result of validation, by property names', () => {
  const { properties, required } = toJsonSchema(User, { io: 'output' }) as any;
  expect(Object.keys(properties)).toEqual(['id', 'email', 'password', 'role', 'born']);
  expect(properties).toMatchObject({ id: { readOnly: true }, password, born: { format: 'date-time' } });
  expect(required).toEqual(['email', 'password', 'role']);
});

test('a response has wire names, no WriteOnly field and no defaults', () => {
  expect(toJsonSchema(User, { io: 'response' })).toEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: {
      user_id: id,
      e_mail: { type: 'string', format: 'email' },
      role: { type: 'string', enum: ['member', 'admin'] },
      born: { type: 'string', pattern: '^([0-9]{4})$' },
    },
    required: ['user_id', 'e_mail'],
  });
  expect(() => toJsonSchema(User, { io: 'response', partial: true })).toThrow('use PartialType');
});

test('one key may be an id in the input and an object in the response', () => {
  const Post = classOf({
    author: [d.ReadOnly(), d.Nested(() => User)],
    authorId: [d.WriteOnly(), d.From('author'), d.IsString()],
  });
  expect(toJsonSchema(Post).properties).toEqual({ author: { type: 'string', writeOnly: true } });
  expect(toJsonSchema(Post, { io: 'response' }).properties).toEqual({
    author: { $ref: '#/$defs/User', readOnly: true },
  });
  expect({ ...d.validateClassSync(Post, { author: '7' }) }).toEqual({ authorId: '7' });
});

test('a ReadOnly field is no parameter, and is in no example', () => {
  const Search = classOf({
    state: [d.ReadOnly(), d.Required(), d.In(['open'])],
    q: [d.IsString()],
    next: [d.Nested(() => Search)],
  }) as any;
  const routes = { 'POST /search': { query: Search, body: Search } };
  const { paths, components } = buildOpenApi({ info: { title: 'a', version: '1' }, routes }) as any;
  expect(paths['/search'].post.parameters.map(({ name }) => name)).toEqual(['q', 'next']);
  const [{ examples }] = Object.values<any>(components.schemas);
  expect(examples[0]).toHaveProperty('q');
  expect(examples[0]).not.toHaveProperty('state');
});
