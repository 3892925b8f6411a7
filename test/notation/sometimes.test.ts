import {
  defineSchema,
  IntersectionType,
  PartialType,
  Required,
  Rules,
  tryValidateValueSync,
  validateClassSync,
} from 'dtogate';
import { classOf, classWith, failures } from '../support';

test.each<[any, unknown, string]>([
  [['sometimes', 'required', 'email'], '', 'required'],
  [['required|email', 'sometimes'], '', 'required'],
  [['sometimes', Required()], '', 'required'],
  [{ sometimes: true, required: true }, '', 'required'],
  [{ rules: 'sometimes', required: true }, null, 'required'],
  ['sometimes|required', '', 'required'],
  ['sometimes|accepted', 'no', 'accepted'],
  ['sometimes|declined', 'yes', 'declined'],
  ['sometimes|present|string', 5, 'string'],
])('%j judges only a value that is sent', (rules, bad, rule) => {
  for (const Dto of [defineSchema({ field: rules }), classWith(Rules(rules))] as any[])
    expect([failures(Dto, {}), failures(Dto, { field: bad })]).toEqual([[], [`field:${rule}`]]);
  expect([undefined, bad].map((value) => tryValidateValueSync(value, rules).valid)).toEqual([true, false]);
  expect(failures(defineSchema({ 'a.b': rules, 'list.1': rules }), { list: ['x'] })).toEqual([]);
});

test.each(['required_if', 'accepted_if', 'declined_if', 'present_if'])('sometimes goes before %s', (name) => {
  const Schema = defineSchema({ a: ['sometimes', `${name}:kind,x`], kind: 'string' });
  expect(failures(Schema, { kind: 'x' })).toEqual([]);
});

test('a blank form field is sent', () => {
  expect(failures(defineSchema({ a: 'sometimes|accepted' }), { a: '' }, { coerce: true })).toEqual(['a:accepted']);
});

test('beside a condition it keeps the default, which partial takes away', () => {
  const Schema = defineSchema({ kind: 'string', a: 'sometimes|boolean|accepted_if:kind,x|default:false' });
  expect(validateClassSync(Schema, {})).toEqual({ a: false });
  expect(validateClassSync(PartialType(Schema), {})).toEqual({});
});

test('a subclass, or another class of an intersection, can ask for the field', () => {
  const Base = defineSchema({ a: 'sometimes|accepted' });
  expect(failures(classOf({ a: [Required()] }, class extends Base {}), {})).toEqual(['a:required']);
  expect(failures(IntersectionType(Base, defineSchema({ a: 'required' })), {})).toEqual(['a:required']);
  expect(failures(IntersectionType(Base, defineSchema({ a: 'string' })), {})).toEqual([]);
});

test('in one group it does not loosen the rules of other calls', () => {
  const Schema = defineSchema({ a: [{ rules: 'sometimes|accepted', groups: ['patch'] }, 'present'] });
  expect(failures(Schema, {})).toEqual(['a:present']);
});
