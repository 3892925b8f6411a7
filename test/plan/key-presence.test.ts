import {
  configure,
  defineSchema,
  Exclude,
  IntersectionType,
  IsString,
  Missing,
  Optional,
  PartialType,
  PresentWith,
  Required,
  Transform,
  validateClassSync,
} from 'dtogate';
import { classOf, failures } from '../support';

const FORM = { coerce: true };

describe('missing', () => {
  const User = defineSchema({ role: 'string|missing_unless:by,staff|default:member', by: 'string' });

  test("keeps a default, which does not hide the client's blank", () => {
    expect(validateClassSync(User, {})).toEqual({ role: 'member' });
    expect(failures(User, { role: 'member' })).toEqual(['role:missingUnless']);
    expect(failures(User, { role: '' }, FORM)).toEqual(['role:missingUnless']);
    expect(validateClassSync(User, { role: '', by: 'staff' }, FORM).role).toBe('member');
    expect(validateClassSync(validateClassSync(User, {}))).toEqual({ role: 'member' });
  });

  test('holds under partial and in derived classes', () => {
    expect(failures(User, { role: null }, { partial: true })).toEqual(['role:missingUnless']);
    expect(failures(PartialType(User), { role: '' })).toEqual(['role:missingUnless']);
    expect(failures(IntersectionType(defineSchema({ role: 'string' }), User), { role: '' })).toEqual([
      'role:missingUnless',
    ]);
  });

  test('follows groups, and a subclass can take it back', () => {
    const Dto = classOf({ id: [IsString(), Missing({ groups: ['create'] })] });
    expect([failures(Dto, { id: '' }), failures(Dto, { id: '' }, { groups: ['create'] })]).toEqual([
      [],
      ['id:missing'],
    ]);
    const Base = classOf({ id: [IsString(), Missing()] });
    expect(failures(classOf({ id: [Optional()] }, class extends Base {}), { id: 'a' })).toEqual([]);
  });

  test('is the only error of a structure, and reaches items', () => {
    const Schema = defineSchema({
      a: 'missing',
      'a.b': 'integer',
      'l.*.id': 'missing_with:l.*.sku',
      'l.*.sku': 'string',
    });
    expect(failures(Schema, { a: { b: 'x' }, l: [{ id: 1 }, { id: null, sku: '' }] })).toEqual([
      'a:missing',
      'l.1.id:missingWith',
    ]);
  });
});

describe('a conditional present', () => {
  const Schema = defineSchema({ 'address.zip': 'nullable|string|present_if:kind,post', kind: 'string' });

  test('is not escaped by leaving out the parent, and takes null and a blank', () => {
    expect(failures(Schema, { kind: 'post' })).toEqual(['address.zip:presentIf']);
    expect(failures(Schema, { kind: 'post', address: { zip: null } })).toEqual([]);
    expect(failures(Schema, { kind: 'post', 'address[zip]': '' }, FORM)).toEqual([]);
    expect(failures(defineSchema({ a: 'present_with:b', b: 'string' }), { a: '', b: 'x' }, FORM)).toEqual([]);
  });

  test('is skipped under partial, and comes back in a subclass of PartialType', () => {
    expect(failures(Schema, { kind: 'post' }, { partial: true })).toEqual([]);
    const Patch = PartialType(defineSchema({ a: 'string', b: 'string' }));
    expect(failures(classOf({ a: [PresentWith('b')] }, class extends Patch {}), { b: '' })).toEqual(['a:presentWith']);
  });
});

describe('exclude', () => {
  test('drops an inherited field with its initial value, and it is absent to references', () => {
    class Base {
      role = 'member';
    }
    classOf({ role: [Required(), IsString()], why: [IsString(), PresentWith('role')] }, Base);
    expect(validateClassSync(classOf({ role: [Exclude()] }, class extends Base {}), { role: 5 })).toEqual({});
  });

  test('warns of a rule before it that Laravel would run', () => {
    configure({ warnings: 'throw' });
    try {
      expect(() => validateClassSync(defineSchema({ terms: 'accepted|exclude' }), {})).toThrow(
        'none of its rules runs',
      );
      expect(validateClassSync(defineSchema({ terms: 'exclude|accepted' }), {})).toEqual({});
    } finally {
      configure({ warnings: 'log' });
    }
    const Checked = defineSchema({ terms: ['accepted', Transform(() => undefined, { stage: 'after' })] });
    expect(failures(Checked, {})).toEqual(['terms:accepted']);
    expect(Object.keys(validateClassSync(Checked, { terms: true }))).toEqual([]);
  });
});
