// test/nest/versions holds the full comparison with dtogate's own derived classes, on each version of Nest.
import { OmitType, PartialType } from '@nestjs/swagger';
import { Email, Integer, Required, tryValidateClassSync, validateClassSync, type DtoClass } from 'dtogate';

class User {
  @Required() @Email() email!: string;
  @Integer() age: number = 30;
}

const email = 'ann@example.com';

test("a subclass of Nest's mapped types has the inherited fields", () => {
  class Update extends PartialType(OmitType(User, ['age'])) {
    @Integer() version?: number;
  }
  expect({ ...validateClassSync(Update, { email, age: 3, version: 1 }) }).toEqual({ email, version: 1 });
  expect(tryValidateClassSync(Update, { email: 'no' })).toMatchObject({ errors: [{ rule: 'email' }] });
});

test('so has one from a minified bundle, where the helper has lost its name', () => {
  const { inheritPropertyInitializers } = require('@nestjs/mapped-types');
  const make = (0, eval)('(r,e,t)=>class n{constructor(){r(this,e,t)}}'); // eslint-disable-line no-eval
  const Picked: DtoClass = make(inheritPropertyInitializers, User, (name: string) => name === 'email');
  expect({ ...validateClassSync(Picked, { email, age: 3 }) }).toEqual({ email });
});

test('where its constructor cannot be watched, the error names our functions', () => {
  class Update extends PartialType(User) {
    @Integer() version?: number;
  }
  // As under Node's --frozen-intrinsics. Declaring a field has not read the parent yet.
  Object.defineProperty(Object, 'getOwnPropertyNames', { writable: false });
  try {
    expect(() => validateClassSync(Update, { email })).toThrow(/Update: .*PartialType.* of 'dtogate'/);
  } finally {
    Object.defineProperty(Object, 'getOwnPropertyNames', { writable: true });
  }
});
