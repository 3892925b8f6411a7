import { defineSchema, IsString, Nullable, PartialType, Required, RequiredIf, validateClassSync } from 'dtogate';
import { classOf, failures } from '../support';

const FORM = { coerce: true };

describe.each([
  ['required_if:kind,company', 'requiredIf', { kind: 'company' }, { kind: 'person' }],
  ['required_unless:kind,person', 'requiredUnless', { kind: 'company' }, { kind: 'person' }],
  ['required_with:kind', 'requiredWith', { kind: 'company' }, {}],
  ['required_with_all:kind', 'requiredWithAll', { kind: 'company' }, {}],
  ['required_without:kind', 'requiredWithout', {}, { kind: 'person' }],
  ['required_without_all:kind', 'requiredWithoutAll', {}, { kind: 'person' }],
])('nullable|%s', (written, rule, holds, doesNot) => {
  const vat = `nullable|string|${written}`;

  // The walk decides the first, and a later pass the second.
  test.each([
    ['after', defineSchema({ kind: 'string', vat })],
    ['before', defineSchema({ vat, kind: 'string' })],
  ])('%s the other field takes null only while the condition is false', (_order, Schema: any) => {
    const errors = [`vat:${rule}`];
    expect(failures(Schema, { ...holds, vat: null })).toEqual(errors);
    expect(failures(Schema, { ...holds, vat: '' }, FORM)).toEqual(errors);
    expect(failures(Schema, { ...holds, vat: null }, { partial: true })).toEqual(errors);
    expect(failures(PartialType(Schema), { ...holds, vat: null })).toEqual(errors);
    expect(failures(Schema, { ...holds, vat: 'x' })).toEqual([]);
    expect(validateClassSync(Schema, { ...doesNot, vat: '' }, FORM)).toEqual({ ...doesNot, vat: null });
  });
});

test('a predicate, and a default of null, are no way around it', () => {
  const Dto = classOf({ kind: [IsString()], vat: [Nullable(), IsString(), RequiredIf(({ kind }) => kind === 'a')] });
  expect(failures(Dto, { kind: 'a', vat: null })).toEqual(['vat:requiredIf']);
  const Schema = defineSchema({ kind: 'string', vat: 'nullable|string|default:null|required_if:kind,a' });
  expect(failures(Schema, { kind: 'a' })).toEqual(['vat:requiredIf']);
  expect(validateClassSync(Schema, { kind: 'b' }).vat).toBeNull();
});

test('null does for a plain Required, also with when', () => {
  for (const required of [Required(), Required({ when: () => true })]) {
    const Dto = classOf({ vat: [Nullable(), IsString(), required] });
    expect([failures(Dto, { vat: null }), failures(Dto, {})]).toEqual([[], ['vat:required']]);
  }
});
