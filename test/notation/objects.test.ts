import {
  defineRule,
  defineSchema,
  DefinitionError,
  Email,
  IsString,
  Required,
  Rules,
  tryValidateClassSync,
  validateClassSync,
  validateValueSync,
  type FieldRules,
  type ValidateOptions,
} from 'dtogate';
import { classWith, failures } from '../support';

/** The rules go through JSON, as they do in a route table's file. */
const fromJson = (rules: FieldRules) => defineSchema({ field: JSON.parse(JSON.stringify(rules)) });
const check = (rules: FieldRules, field: unknown, options?: ValidateOptions) =>
  failures(fromJson(rules), { field }, options);

class Address {
  @Required() @IsString() zip!: string;
}

test.each<[FieldRules, unknown, unknown, string]>([
  [{ required: true }, 'a', undefined, 'field:required'],
  [{ required: [] }, 'a', undefined, 'field:required'],
  [{ required: false, string: true }, undefined, 1, 'field:string'],
  [{ integer: true, min: 3 }, 3, 2, 'field:min'],
  [{ integer: true, between: [1, 5] }, 5, 6, 'field:between'],
  [{ in: ['a,b', 'c|d'] }, 'c|d', 'a', 'field:in'],
  [{ in: [1, 2] }, 1, '1', 'field:number'],
  [{ in: { args: ['Red'], ignoreCase: true } }, 'RED', 'blue', 'field:in'],
  [{ equals: false }, false, true, 'field:equals'],
  [{ equals: { args: { args: 1 } } }, { args: 1 }, { args: 2 }, 'field:equals'],
  [{ regex: '^a|b$' }, 'ax', 'xa', 'field:regex'],
  [{ date: { allowTimestamp: true } }, 0, 'never', 'field:date'],
  [{ min_length: 2 }, 'ab', 'a', 'field:minLength'],
  [{ any: true }, [{}], null, 'field:notNull'],
  [{ any: false }, 1, [], 'field:scalar'],
  [{ each: 'integer' }, [1], [1, 'a'], 'field.1:integer'],
  [{ each: { each: 'integer' } }, [[1]], [['a']], 'field.0.0:integer'],
  [{ dictionary: 'integer' }, { a: 1 }, { a: 'x' }, 'field.a:integer'],
  [{ tuple: ['string', ['integer', 'optional']] }, ['a'], ['a', 1, 2], 'field:tuple'],
  [{ anyOf: ['email', 'integer'] }, 1, true, 'field:anyOf'],
  [{ nested: { a: 'integer', b: 'same:a' } }, { a: 1, b: 1 }, { a: 1, b: 2 }, 'field.b:same'],
  [{ union: ['kind', { a: { x: 'required' }, b: {} }] }, { kind: 'b' }, { kind: 'a' }, 'field.x:required'],
  [['required|string', { max: 1 }], 'a', 'ab', 'field:max'],
])('%j', (rules, good, bad, failure) => {
  expect([check(rules, good), check(rules, bad)]).toEqual([[], [failure]]);
});

test("a rule's options stand beside its arguments, and those of the object serve every rule in it", () => {
  const Schema = fromJson({
    rules: 'string|min:5',
    regex: { args: '^a', message: 'own', code: 'A' },
    email: { status: 409 },
    message: ':attribute is wrong',
    code: 7,
  });
  const result = tryValidateClassSync(Schema, { field: 'b' });
  expect(result).toMatchObject({
    errors: [
      { rule: 'min', message: 'field is wrong', code: 7 },
      { rule: 'regex', message: 'own', code: 'A' },
      { rule: 'email', message: 'field is wrong', code: 7 },
    ],
  });
  expect(() => validateClassSync(Schema, { field: 'b' })).toThrow(expect.objectContaining({ status: 409 }));
});

test('groups and when', () => {
  const rules = ['string', { rules: 'required|trim', groups: ['create'] }];
  expect([check(rules, undefined), check(rules, undefined, { groups: ['create'] })]).toEqual([[], ['field:required']]);
  expect([[], ['create']].map((groups) => validateValueSync(' a', rules, { groups }))).toEqual([' a', 'a']);
  const Schema = defineSchema({ field: { rules: 'string|nullable|min:3', when: (value) => value !== 'ok' } });
  expect(['ok', 'no', 1].flatMap((field) => failures(Schema, { field }))).toEqual(['field:min', 'field:string']);
});

test('facts about the field, and filters, in JSON', () => {
  const Schema = defineSchema(
    JSON.parse(`{
      "size": { "integer": true, "from": "page_size", "default": { "args": 20, "replaceNull": true } },
      "name": { "required": true, "label": "your name", "filters": "trim|lowercase", "describe": { "example": "a" } },
      "code": { "in": ["a"], "filters": { "before": ["trim"], "after": { "uppercase": true } } },
      "big": { "bigint": true }
    }`),
  );
  expect(validateClassSync(Schema, { page_size: null, name: ' X ', code: ' a', big: 5n })).toEqual({
    size: 20,
    name: 'x',
    code: 'A',
    big: 5n,
  });
  expect(tryValidateClassSync(Schema, {})).toMatchObject({ errors: [{ message: 'your name is required' }] });
});

test('a class is a nested object, and a class alone in a list is a list of them', () => {
  const Schema = defineSchema({ a: Address, b: ['required', Address], c: [Address], d: ['required|max:1', [Address]] });
  expect(failures(Schema, { a: {}, c: [{}], d: [{}, {}] })).toEqual([
    'a.zip:required',
    'b:required',
    'c.0.zip:required',
    'd:max',
  ]);
  expect(validateClassSync(Schema, { b: { zip: '1' }, d: [{ zip: '2' }] }).d[0]).toBeInstanceOf(Address);
});

test('false is an argument to a rule that needs one, with or without params', () => {
  defineRule({ name: 'isExactly', message: 'no', test: (wanted: boolean) => (value) => value === wanted });
  expect(check({ isExactly: false }, true)).toEqual(['field:isExactly']);
});

test('@Rules takes every form, beside other decorators', () => {
  class User {
    @Rules('required|email') email!: string;
    @Rules('min:18') age?: number;
    @Required() @Rules({ max: 1 }, /^a/) code!: string;
  }
  expect(failures(User, { age: 17, code: 'bb' })).toEqual(['email:required', 'age:min', 'code:max', 'code:regex']);
  expect(() => failures(classWith(Rules('emial')), {})).toThrow('Dto.field: there is no rule "emial"; did you mean');
  expect(() => classWith(Rules)).toThrow('@Rules must be called');
});

test.each<[unknown, string]>([
  [{ zip: 'required' }, 'use dotted keys or { nested: ... }'],
  [{ code: 'required' }, '"code" is an option for the rules beside it'],
  [{ email: 'required' }, 'Email: takes no arguments'],
  [{ in: undefined }, '"in" is undefined'],
  [{ string: true, min: { args: 1, mesage: 'x' } }, 'did you mean "message"?'],
  [{ string: true, status: 200 }, 'an HTTP status from 400 to 599'],
  [{ bail: 'yes' }, 'true or false'],
  [{ label: { args: 'a', message: 'b' } }, 'it takes no options'],
  [{ tuple: 'string' }, 'it takes a list of rules'],
  [{ union: 'kind' }, 'Union takes the name of a tag'],
  [{ filters: 'required' }, 'there is no filter "required"'],
  [{ filters: Email() }, 'only filters belong'],
  [{ each: 'emial' }, 'did you mean "email"?'],
  [Email, 'no called decorator'],
  [class Plain {}, 'no class with rules'],
  [undefined, 'but got undefined'],
  [['required', null], 'but got null'],
  [5, 'but got number'],
])('%p is refused', (rules, problem) => {
  const define = () => defineSchema({ field: rules as FieldRules });
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(/^Schema\.field/);
  expect(define).toThrow(problem);
});
