import {
  Check,
  Default,
  DefinitionError,
  Email,
  ExcludeIf,
  ExcludeUnless,
  Filled,
  In,
  Integer,
  IntersectionType,
  IsString,
  MaxLength,
  MinLength,
  Nested,
  Nullable,
  OmitType,
  Optional,
  PartialType,
  PickType,
  Present,
  Prohibited,
  ProhibitedIf,
  Required,
  RequiredIf,
  RequiredWith,
  Same,
  Trim,
  validateClassSync,
} from 'dtogate';
import { failures } from '../support';

class Address {
  @Required() city!: string;
}

class User {
  @Required() @Trim() name!: string;
  @Required() @Email() email!: string;
  @In(['member', 'admin']) role: string = 'member';
  @Nested(() => Address) address?: Address;

  greet() {
    return `Hello ${this.name}`;
  }
}

describe('PartialType', () => {
  class UpdateUser extends PartialType(User) {}

  test('skips absent fields and their defaults', () => {
    const update = validateClassSync(UpdateUser, { name: ' Ada ' });
    expect({ ...update }).toStrictEqual({ name: 'Ada' });
    expect(update.greet()).toBe('Hello Ada');
    // @ts-expect-error every field is optional
    const email: string = update.email;
    expect(email).toBeUndefined();
  });

  test('keeps the rules for what is sent', () => {
    expect(failures(UpdateUser, { name: ' ', email: null, role: 'x', address: {} })).toEqual([
      'name:required',
      'email:required',
      'role:in',
      'address.city:required',
    ]);
  });

  test('lets a subclass require a field again, and leaves the base alone', () => {
    class Rename extends PartialType(User) {
      @Required() override name: string = '';
    }
    expect(failures(Rename, {})).toEqual(['name:required']);
    expect(failures(User, {})).toEqual(['name:required', 'email:required']);
  });
});

describe.each(['Default', 'an initialiser'])('a subclass of PartialType, whose base has %s', (source) => {
  class Member {
    @IsString() name?: string;
    @IsString() role?: string = source === 'Default' ? undefined : 'member';
  }
  if (source === 'Default') Default('member')(Member.prototype, 'role');

  function updateWith(decorator): new () => Partial<Member> {
    class Update extends PartialType(Member) {}
    decorator(Update.prototype, 'role');
    return Update;
  }

  test.each([
    ['Filled', Filled()],
    ['Optional', Optional()],
    ['Nullable', Nullable()],
    ['Prohibited', Prohibited()],
    ['ProhibitedIf', ProhibitedIf('name', 'y')],
    ['ExcludeIf', ExcludeIf('name', 'y')],
    ['ExcludeUnless', ExcludeUnless('name', 'x')],
    ['a RequiredIf that does not hold', RequiredIf('name', 'y')],
    ['a Required whose "when" does not hold', Required({ when: () => false })],
    ['a Required of another group', Required({ groups: ['staff'] })],
  ])('gets no default with %s', (_, decorator) => {
    expect({ ...validateClassSync(updateWith(decorator), { name: 'x' }) }).toStrictEqual({ name: 'x' });
  });

  test('holds a field that is sent to the added rule', () => {
    expect(failures(updateWith(Filled()), { role: ' ' })).toEqual(['role:filled']);
    expect(failures(updateWith(Prohibited()), { role: 'admin' })).toEqual(['role:prohibited']);
  });

  test('asks for the field where a condition holds', () => {
    expect(failures(updateWith(RequiredIf('name', 'x')), { name: 'x' })).toEqual(['role:requiredIf']);
    expect(failures(updateWith(RequiredWith('name')), { name: 'x' })).toEqual(['role:requiredWith']);
  });

  test('has the whole field again with Required, Present or Default', () => {
    const roleWith = (decorator) => validateClassSync(updateWith(decorator), {}, { groups: ['staff'] }).role;
    const decorators = [Required(), Present(), Required({ groups: ['staff'] }), Default('guest')];
    expect(decorators.map(roleWith)).toEqual(['member', 'member', 'member', 'guest']);
  });
});

describe('PickType and OmitType', () => {
  class Secretive extends User {
    #secret = 'kept';
    reveal() {
      return this.#secret;
    }
  }

  test.each([User, Secretive])('leave no trace of the other fields of %p', (Base) => {
    const data = { name: 'Ada', email: 'ada@example.com', role: 'admin' };
    for (const unknownKeys of ['strip', 'keep'] as const) {
      expect({ ...validateClassSync(PickType(Base, ['name']), data, { unknownKeys }) }).toStrictEqual({ name: 'Ada' });
      expect(Object.keys(validateClassSync(OmitType(Base, ['role']), data, { unknownKeys }))).toEqual([
        'name',
        'email',
      ]);
    }
    expect(failures(OmitType(Base, ['role']), data, { unknownKeys: 'reject' })).toEqual(['role:unknownKey']);
  });

  test('keep defaults, private fields and types', () => {
    const picked = validateClassSync(PickType(User, ['role']), {});
    expect(picked.role).toBe('member');
    // @ts-expect-error it was not picked
    expect(picked.name).toBeUndefined();
    expect(validateClassSync(OmitType(Secretive, ['name', 'email']), {}).reveal()).toBe('kept');
  });

  test('let a subclass declare an omitted field anew', () => {
    class Numbered extends OmitType(User, ['name', 'email']) {
      @Integer() name?: number;
    }
    expect(validateClassSync(Numbered, { name: 5 })).toEqual({ name: 5, role: 'member' });
  });

  test('drop only the checks that report on an omitted field', () => {
    @Check(() => false, { field: 'b' })
    @Check(() => false)
    class Pair {
      @Optional() a?: string;
      @Optional() b?: string;
    }
    expect(failures(PickType(Pair, ['a']), {})).toEqual([':check']);
  });

  test('refuse a misspelt name, and a reference to an omitted field', () => {
    expect(() => OmitType(User, ['rol' as 'role'])).toThrow(
      'OmitType(User): "rol" is not a declared field; did you mean "role"?',
    );
    class Passwords {
      @IsString() password?: string;
      @Same('password') again?: string;
    }
    expect(() => failures(PickType(Passwords, ['again']), {})).toThrow(DefinitionError);
  });
});

describe('IntersectionType', () => {
  @Check((paging: Paging) => paging.page < 100, { field: 'page' })
  class Paging {
    @Integer() page: number = 1;
    @Optional() @Nullable() @MinLength(2) @MaxLength(4) name?: string;
    get offset() {
      return (this.page - 1) * 10;
    }
  }
  class Search extends IntersectionType(PickType(User, ['name', 'role']), Paging) {}

  test('has the fields, defaults and getters of both', () => {
    const search = validateClassSync(Search, { name: 'Ada' });
    expect({ ...search }).toStrictEqual({ name: 'Ada', role: 'member', page: 1 });
    expect(validateClassSync(Search, { name: 'Ada', page: 3 }).offset).toBe(20);
  });

  test('holds a shared field to the rules of both', () => {
    expect([{}, { name: null }, { name: 'Adeline' }].flatMap((data) => failures(Search, data))).toEqual([
      'name:required',
      'name:required',
      'name:maxLength',
    ]);
    expect(failures(Search, { name: 'Ada', page: 100 })).toEqual(['page:check']);
  });

  test('runs the rules of a common parent once', () => {
    class Left extends User {}
    class Right extends User {}
    expect(failures(IntersectionType(Left, Right), { name: 'a', email: 'x', address: { city: 'b' } })).toEqual([
      'email:email',
    ]);
  });
});
