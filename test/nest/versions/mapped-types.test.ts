import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as graphql from '@nestjs/graphql';
import * as mappedTypes from '@nestjs/mapped-types';
import * as swagger from '@nestjs/swagger';
import { IsEmail, validateSync } from 'class-validator';
import * as dtogate from 'dtogate';
import { Default, Email, From, Integer, IsString, Max, Min, Required, Trim, UnknownKeys } from 'dtogate';
import { major } from './support';

// Nest puts class-validator's `IsOptional` on some of its partial types, which is no reason for a warning.
dtogate.configure({ warnings: 'throw' });

const { Field, InputType } = graphql;

@InputType()
class User {
  @Field() @Required() @Trim() @Email() email!: string;
  @Field() @Integer() @Min(18) age: number = 30;
  @Field() @From('user_role') @Default('guest') @IsString() role!: string;
}

@InputType()
class Limits {
  @Field() @Max(99) age!: number;
  @Field() @Required() city!: string;
}

@InputType()
class Old {
  @Field() @IsEmail() contact!: string;
}

const email = 'ann@example.com';
const inputs = [
  {},
  { email: ` ${email} `, age: 20, user_role: 'admin', city: 'Ulm', note: 'x', other: 1 },
  { email: 'no', age: 3, user_role: 4, city: '', note: 5 },
  { email, age: 100, city: 'Ulm', note: 'x', role: 'admin' },
];

function outcomes(dto: dtogate.DtoClass, options?: dtogate.ValidateOptions) {
  return inputs.map((input) => {
    const result = dtogate.tryValidateClassSync(dto, input, options);
    if (!result.valid) return result.errors;
    assert.ok(result.value instanceof dto);
    return { ...result.value };
  });
}

const derivations: Record<string, (from: any) => any> = {
  partial: (from) => from.PartialType(User),
  pick: (from) => from.PickType(User, ['age']),
  omit: (from) => from.OmitType(User, ['role', 'age']),
  intersection: (from) => from.IntersectionType(User, Limits),
  'partial of omit': (from) => from.PartialType(from.OmitType(User, ['role'])),
  'pick of intersection': (from) => from.PickType(from.IntersectionType(User, Limits), ['age', 'city']),
  'intersection of pick and partial': (from) =>
    from.IntersectionType(from.PickType(User, ['email']), from.PartialType(Limits)),
  'omit of a subclass of partial': (from) => from.OmitType(withNote(from.PartialType(User)), ['age']),
  "dtogate's of Nest's": (from) => dtogate.PartialType(from.OmitType(User, ['role'])),
};

function withNote(base: any): any {
  @InputType()
  class Noted extends base {
    @Field() @Required() note!: string;
  }
  return Noted;
}

for (const [name, nest] of Object.entries<any>({ 'mapped-types': mappedTypes, swagger, graphql })) {
  describe(`Nest ${major}: the mapped types of @nestjs/${name}`, () => {
    for (const [title, derive] of Object.entries(derivations)) {
      test(`${title} checks as dtogate's own does: directly, extended, and with a field of its own`, () => {
        for (const use of [(base: any) => base, (base: any) => class extends base {}, withNote])
          for (const options of [undefined, { unknownKeys: 'keep' }, { unknownKeys: 'reject' }] as const)
            assert.deepEqual(outcomes(use(derive(nest)), options), outcomes(use(derive(dtogate)), options));
      });
    }

    test('an update keeps what was sent, and gets no default', async () => {
      const Update = withNote(nest.PartialType(User));
      assert.deepEqual({ ...(await dtogate.validateClass(Update, { email, note: 'x' })) }, { email, note: 'x' });
      await assert.rejects(dtogate.validateClass(Update, { age: 3, note: 'x' }), /age/);
    });

    test("the class's settings are inherited", () => {
      @InputType()
      @UnknownKeys('reject')
      class Strict extends User {}
      assert.throws(() => dtogate.validateClassSync(nest.PickType(Strict, ['age']), { email }), /email/);
    });

    test("one of class-validator's classes is left alone", () => {
      const { getOwnPropertyNames } = Object;
      const Update = nest.PartialType(Old);
      assert.throws(() => dtogate.validateClassSync(Update, {}), /has no rules/);
      assert.equal(validateSync(Object.assign(new Update(), { contact: 'no' })).length, 1);
      assert.equal(Object.getOwnPropertyNames, getOwnPropertyNames);
    });

    test('an intersection of an old and a new class is refused', () => {
      assert.throws(() => dtogate.validateClassSync(nest.IntersectionType(User, Old), {}), {
        name: 'DefinitionError',
        message: /joins it with Old.*IntersectionType of 'dtogate'/,
      });
    });

    test('a deep partial is refused', { skip: !nest.DeepPartialType }, () => {
      assert.throws(() => dtogate.validateClassSync(nest.DeepPartialType(User), {}), /partial: 'deep'/);
    });
  });
}
