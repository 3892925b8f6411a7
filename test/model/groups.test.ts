import * as d from 'dtogate';
import { toJsonSchema } from 'dtogate/openapi';
import { compileWithAjv, TARGETS } from '../json-schema/ajv';
import { classWith, failures } from '../support';

const STAFF = { groups: ['staff'] };
const staffOnly = d.Integer(STAFF);
const emailOrId = d.AnyOf([d.Email()], [staffOnly]);
const schemaWith = (fields: object) => d.defineSchema(fields as never);

describe.each<[string, any, unknown]>([
  ['Tuple', classWith(d.Tuple(staffOnly)), [1]],
  ['AnyOf', classWith(d.AnyOf(staffOnly, [d.Nullable(), d.Email(STAFF)])), 1],
  ['a Tuple within Each', classWith(d.Each(d.Tuple([d.Optional(), staffOnly]))), [[1]]],
  ['AnyOf within Dictionary', classWith(d.Dictionary(d.AnyOf(d.Each(staffOnly)))), { a: [1] }],
  ['an index in a schema', schemaWith({ 'field.0': staffOnly }), [1]],
])('%s with only rules of another group', (_, Dto, field) => {
  test('is an unknown key', () => {
    expect({ ...d.validateClassSync(Dto as new () => object, { field }) }).toStrictEqual({});
    expect(failures(Dto, { field }, { unknownKeys: 'reject' })).toEqual(['field:unknownKey']);
    expect(toJsonSchema(Dto).properties).toEqual({});
  });

  test('is a field for that group', () => {
    expect(d.validateClassSync(Dto, { field }, STAFF)).toEqual({ field });
  });
});

describe.each<[string, any, open: unknown, staffs: unknown, error: string]>([
  ['a branch', classWith(emailOrId), 'a@b.co', 1, 'field:anyOf'],
  [
    'a branch that is chosen by kind',
    classWith(d.AnyOf(d.Email(), staffOnly, { byKind: true })),
    'a@b.co',
    1,
    'field:anyOf',
  ],
  [
    'a branch that takes null',
    classWith(d.AnyOf(d.Email(), [d.Nullable(), staffOnly])),
    'a@b.co',
    null,
    'field:notNull',
  ],
  ['a branch that is a list', classWith(d.AnyOf(d.Email(), d.Each(staffOnly))), 'a@b.co', [1], 'field:anyOf'],
  ['a branch within Each', classWith(d.Each(emailOrId)), ['a@b.co'], [1], 'field.0:anyOf'],
  ['a branch within Dictionary', classWith(d.Dictionary(emailOrId)), { a: 'a@b.co' }, { a: 1 }, 'field.a:anyOf'],
  ['a branch within Nested', classWith(d.Nested(classWith(emailOrId))), {}, { field: 1 }, 'field.field:anyOf'],
  ['a position', classWith(d.Tuple(d.IsString(), staffOnly)), ['a'], ['a', 1], 'field.1:anyOf'],
  ['a position beside Any', classWith(d.Tuple(d.Any(), staffOnly)), [{}], [{}, 1], 'field.1:anyOf'],
  ['an index', schemaWith({ 'field.0': 'string', 'field.1': staffOnly }), ['a'], ['a', 1], 'field.1:anyOf'],
  ['an item', classWith(d.Max(3), d.Each(staffOnly)), [], [1], 'field.0:anyOf'],
  ['a value of a dictionary', classWith(d.Required(), d.Dictionary(staffOnly)), {}, { a: 1 }, 'field.a:anyOf'],
])('%s of another group', (_, Dto, open, staffs, error) => {
  test('opens nothing', () => {
    expect([open, staffs].map((field) => failures(Dto, { field }))).toEqual([[], [error]]);
    expect(failures(Dto, { field: staffs }, STAFF)).toEqual([]);
  });

  test.each(TARGETS.filter((target) => target.startsWith('draft')))('nor does it in %s', (target) => {
    const [forAll, forStaff] = [{}, STAFF].map((call) =>
      compileWithAjv(toJsonSchema(Dto, { ...call, target }), target),
    );
    expect([forAll({ field: open }), forAll({ field: staffs }), forStaff({ field: staffs })]).toEqual([
      true,
      false,
      true,
    ]);
  });
});

test('a position of another group keeps its default', () => {
  const Dto = classWith(d.Tuple(d.IsString(), [d.Default(0), staffOnly]));
  expect(d.validateClassSync(Dto, { field: ['a'] }).field).toEqual(['a', 0]);
  expect(failures(Dto, { field: ['a', 1] })).toEqual(['field.1:prohibited']);
});

test('an index is open if the rules for all items, or its own, are in force', () => {
  const byItems = schemaWith({ 'field.*': 'integer', 'field.0': d.Min(5, STAFF) });
  const byItself = schemaWith({ 'field.*': staffOnly, 'field.0': 'number|min:1' });
  expect([byItems, byItself].map((Dto) => failures(Dto, { field: [1, 1] }))).toEqual([[], ['field.1:anyOf']]);
});
