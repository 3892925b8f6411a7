import {
  Custom,
  Each,
  Email,
  From,
  IsString,
  MaxLength,
  MinLength,
  Nested,
  Nullable,
  Optional,
  Override,
  Required,
  RequiredIf,
  ToUppercase,
  Trim,
  UnknownKeys,
  validateClassSync,
} from 'dtogate';
import { classWith, failures } from '../support';

function extend(Parent, ...decorators): any {
  class Child extends Parent {}
  for (const decorator of decorators.toReversed()) decorator(Child.prototype, 'field');
  return Child;
}

test('the same rule again replaces it', () => {
  const Parent = classWith(MaxLength(2), MinLength(2));
  const Child = extend(Parent, MaxLength(4));
  expect(['a', 'abcd', 'abcde'].map((field) => failures(Child, { field }))).toEqual([
    ['field:minLength'],
    [],
    ['field:maxLength'],
  ]);
  expect(failures(Parent, { field: 'abcd' })).toEqual(['field:maxLength']);
});

test('a rule of another group is another rule', () => {
  const Child = extend(classWith(MaxLength(2)), MaxLength(9, { groups: ['long'] }));
  expect(failures(Child, { field: 'abc' })).toEqual(['field:maxLength']);
});

test("an own test adds to the parent's", () => {
  const Child = extend(
    classWith(Custom(() => false, { code: 1 })),
    Custom(() => false),
  );
  expect(failures(Child, { field: 'a' })).toEqual(['field:custom', 'field:custom']);
});

test('the most derived presence rule wins', () => {
  const Needed = classWith(Required());
  expect(failures(extend(Needed, Optional()), {})).toEqual([]);
  expect(
    failures(
      extend(
        Needed,
        RequiredIf(() => false),
      ),
      {},
    ),
  ).toEqual([]);
  expect(failures(extend(extend(Needed, Optional()), Required()), {})).toEqual(['field:required']);
});

test('Nullable adds to Required, and Required takes Nullable back', () => {
  const Loosened = extend(classWith(Required()), Nullable());
  expect([failures(Loosened, {}), failures(Loosened, { field: null })]).toEqual([['field:required'], []]);
  expect(failures(extend(classWith(Nullable()), Required()), { field: null })).toEqual(['field:required']);
});

test('Override drops what was inherited', () => {
  const Child = extend(classWith(Required(), From('wire'), Email()), Override(), IsString());
  expect(validateClassSync(Child, { field: 'plain' })).toEqual({ field: 'plain' });
});

test("filters run after the parent's", () => {
  expect(validateClassSync(extend(classWith(Trim()), ToUppercase()), { field: ' a ' })).toEqual({ field: 'A' });
});

test('the rules of items are inherited like those of fields', () => {
  const Child = extend(classWith(Each(Email(), MaxLength(3))), Each(MaxLength(9)));
  expect(failures(Child, { field: ['a@b.co', 'nobody'] })).toEqual(['field.1:email']);
});

test('a subclass can narrow a nested class', () => {
  const Inner = classWith(Optional());
  const Child = extend(
    classWith(Nested(() => Inner)),
    Nested(() => extend(Inner, Required())),
  );
  expect(failures(Child, { field: {} })).toEqual(['field.field:required']);
});

test('a subclass with no decorators has all of its parent', () => {
  @UnknownKeys('reject')
  class Parent {
    @Required() name!: string;
  }
  class Child extends Parent {}
  expect(failures(Child, { other: 1 })).toEqual(['name:required', 'other:unknownKey']);
  expect(validateClassSync(Child, { name: 'a' })).toBeInstanceOf(Child);
});

test('a rule that is added after first use takes effect', () => {
  const Dto = classWith(IsString());
  expect(failures(Dto, {})).toEqual([]);
  Required()(Dto.prototype, 'field');
  expect(failures(Dto, {})).toEqual(['field:required']);
});
