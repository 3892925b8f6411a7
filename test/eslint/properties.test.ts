import { applied, classesOf, fixed, HEAD, membersIn, MODES, project, reports } from './support';

/** A member as written, and after `--fix`. */
const FIXES = [
  ['@Email() a!: string', '@Required() @Email() a!: string'],
  ['@Email() accessor a!: string', '@Required() @Email() accessor a!: string'],
  ['@Filled() @Email() public readonly a!: string', '@Required() @Filled() @Email() public readonly a!: string'],
  ['@Each(Email()) a!: string[]', '@Present() @Each(Email()) a!: string[]'],
  ['@Email() a?: string | null', '@Email() @Nullable() a?: string | null'],
  ['@Nullable() a!: string | null', '@Required() @Nullable() @IsString() a!: string | null'],
  ['@Optional() a = false', '@Optional() @IsBoolean() a = false'],
  ['@Positive() a?: string | undefined', '@Positive() @IsString() a?: string | undefined'],
  ['@Accepted() a = false', '@Accepted() @IsBoolean() a = false'],
  ['@IsString() a?: Role', '@IsString() @In(Role) a?: Role'],
  ['@Optional() a?: Level', '@Optional() @In(Level) a?: Level'],
  ['@Optional() a?: Side', "@Optional() @In(['l', 'r']) a?: Side"],
  ['@Optional() a?: Role.Admin', "@Optional() @In(['admin']) a?: Role.Admin"],
  [`@Optional() a?: "it's" | '"\\\\'`, `@Optional() @In(['it\\'s', '"\\\\']) a?: "it's" | '"\\\\'`],
  ['@Integer() @Max(4) a?: 1 | 2', '@Integer() @Max(4) @In([1, 2]) a?: 1 | 2'],
  ["@Rules('string') a?: 's'", "@Rules('string') @In(['s']) a?: 's'"],
  ["@Rules('in:1,2') a?: 1 | 2 | undefined", "@Rules('in:1,2') @In([1, 2]) a?: 1 | 2 | undefined"],
  ['@Optional() a?: Date | undefined', '@Optional() @IsDate() a?: Date | undefined'],
  ['@Optional() a?: bigint | undefined', '@Optional() @ToBigInt() a?: bigint | undefined'],
  ['@Optional() a?: Upload[]', '@Optional() @Each(IsFile()) a?: Upload[]'],
  ['@Required() a!: Address[][]', '@Required() @Each(Each(Nested(() => Address))) a!: Address[][]'],
  ['@Each() a?: string[]', '@Each(IsString()) a?: string[]'],
  ['@Each(Each(Trim())) a?: (Role[] | null)[]', '@Each(Nullable(), Each(In(Role), Trim())) a?: (Role[] | null)[]'],
  ['@Each(...emailRules) a?: (string | null)[]', '@Each(Nullable(), ...emailRules) a?: (string | null)[]'],
  [
    '@Optional() a?: [string, number?]',
    '@Optional() @Tuple(IsString(), [Optional(), IsNumber()]) a?: [string, number?]',
  ],
  [
    '@Tuple(Trim(), [Min(0)]) a?: [string, number]',
    '@Tuple([IsString(), Trim()], [IsNumber(), Min(0)]) a?: [string, number]',
  ],
  ['@Optional() a?: Record<string, Date>', '@Optional() @Dictionary(IsDate()) a?: Record<string, Date>'],
  ['@Optional() a?: Record<string, unknown>', '@Optional() @IsObject() a?: Record<string, unknown>'],
  ['@Optional() a?: Address | null', '@Optional() @Nullable() @Nested(() => Address) a?: Address | null'],
  ['@Optional() a?: string | number', '@Optional() @AnyOf(IsString(), IsNumber()) a?: string | number'],
  [
    '@Optional() a?: Card | Debit',
    "@Optional() @Union('method', { card: () => Card, debit: () => Debit }) a?: Card | Debit",
  ],
  [
    '@Optional() a?: Address | Person',
    '@Optional() @AnyOf(Nested(() => Person), Nested(() => Address)) a?: Address | Person',
  ],
  [
    '@Optional() a?: Point',
    '@Optional() @Rules({ nested: { x: [Required(), IsNumber()], label: IsString() } }) a?: Point',
  ],
  ['@Optional() a?: Partial<Person>', '@Optional() @Nested(PartialType(Person)) a?: Partial<Person>'],
  [
    "@Optional() a?: Omit<Person, 'age'>[]",
    "@Optional() @Each(Nested(PickType(Person, ['name']))) a?: Omit<Person, 'age'>[]",
  ],
  ['@Nullable() a?: null', '@Nullable() @Equals(null) a?: null'],
  ['@Even() a!: number', '@Required() @Even() a!: number'],
  ['@Name() a!: Role', '@Name() @In(Role) a!: Role'],
  ['@EmailField(5) a!: string | null', '@EmailField(5) @Nullable() a!: string | null'],
  [
    "class Again extends PartialType(Person) { @MaxLength(3) override name: string = 'a' }",
    "class Again extends PartialType(Person) { @Required() @MaxLength(3) override name: string = 'a' }",
  ],
  [
    "class Narrow extends Person { override name: 'a' = 'a' }",
    "class Narrow extends Person { @In(['a']) override name: 'a' = 'a' }",
  ],
];

/** A member, the id of its one report, and what each suggestion makes of it. */
const SUGGESTIONS = [
  ['@Optional() @Email() a!: string', 'absent', '@Optional() @Email() a?: string', '@Required() @Email() a!: string'],
  [
    '@Maybe(true) @Email() a!: string',
    'absent',
    '@Maybe(true) @Email() a?: string',
    '@Required() @Maybe(true) @Email() a!: string',
  ],
  ['@RequiredIf(() => flag) @Email() a!: string', 'absent', '@RequiredIf(() => flag) @Email() a?: string'],
  ["@Required({ groups: ['a'] }) @Email() a!: string", 'absent', "@Required({ groups: ['a'] }) @Email() a?: string"],
  [
    "@ExcludeIf(() => flag) @Email() accessor a: string = ''",
    'absent',
    "@ExcludeIf(() => flag) @Email() accessor a: string | undefined = ''",
  ],
  ['@Nullable() @Email() a?: string', 'nullPasses', '@Nullable() @Email() a?: string | null', '@Email() a?: string'],
  ['@Each(Nullable(), Email()) a?: string[]', 'nullPasses', '@Each(Email()) a?: string[]'],
  ["@In(['s', 'x']) a?: 's' | 'm'", 'otherValue', "@In(['s', 'm']) a?: 's' | 'm'"],
  ['@In(Level) a?: Role | undefined', 'otherValue', '@In(Role) a?: Role | undefined'],
  ['@In([1, 2]) a?: string', 'otherValue', '@IsString() a?: string'],
  ['@In(fromSettings) a?: number', 'otherValue', '@IsNumber() a?: number'],
  ["@Rules('required|in:s,x') a!: 's'", 'otherValue', "@Required() @In(['s']) a!: 's'"],
  ["@Default('5') @Integer() a?: number", 'otherDefault', '@Integer() a?: number'],
  ["@Default('x') @In(SIZES) a?: 's' | 'm'", 'otherDefault', "@In(SIZES) a?: 's' | 'm'"],
  ['@Default(() => [1]) @Each(Email()) a?: string[]', 'otherDefault', '@Each(Email()) a?: string[]'],
  ['@Default(null) @Email() a?: string', 'otherDefault', '@Email() a?: string'],
  ["@Rules('integer') a?: string | undefined", 'otherKind', '@IsString() a?: string | undefined'],
  [
    '@Dictionary(Email()) a?: Record<string, number>',
    'otherKind',
    '@Dictionary(IsNumber()) a?: Record<string, number>',
  ],
  ['@AnyOf(Email(), Integer()) a?: string', 'otherKind', '@AnyOf(Email(), IsString()) a?: string'],
  ['@Tuple(Email()) a?: [string, string]', 'otherStructure', '@Tuple(IsString(), IsString()) a?: [string, string]'],
  ['@Nested(() => PartialType(Address)) a?: Address', 'otherStructure', '@Nested(() => Address) a?: Address'],
  ["@Union('method', { card: Card, debit: Debit }) a?: Card", 'otherStructure', '@Nested(() => Card) a?: Card'],
  [
    "@Rules({ nested: { x: 'number' } }) a?: Point",
    'otherStructure',
    '@Rules({ nested: { x: [Required(), IsNumber()], label: IsString() } }) a?: Point',
  ],
  ['@Dictionary(Integer()) a?: Map<string, number>', 'otherKind', '@Dictionary(Integer()) a?: Record<string, number>'],
  ['@Each(IsString()) a?: [string, number]', 'otherStructure', '@Tuple(IsString(), IsNumber()) a?: [string, number]'],
  ['@Optional() a?: Tree', 'unchecked', '@Optional() @Any() a?: Tree'],
  ['@Optional() a?: unknown', 'unchecked', '@Optional() @Any() a?: unknown'],
  ['@Any() a?: string[]', 'unchecked', '@Any() @Each(IsString()) a?: string[]'],
  [
    '@IsObject() a?: Record<string, number>',
    'unchecked',
    '@IsObject() @Dictionary(IsNumber()) a?: Record<string, number>',
  ],
  [
    '@Email() b?: string; a!: Role',
    'undecorated',
    '@Email() b?: string; @Required() @In(Role) a!: Role',
    '@Email() b?: string; declare a: Role',
  ],
  [
    '@Email() b?: string; a = 1',
    'undecorated',
    '@Email() b?: string; @IsNumber() a = 1',
    '@Email() b?: string; readonly a = 1',
  ],
  ['@Email() b?: string; @Foreign() a?: Date', 'undecorated', '@Email() b?: string; @Foreign() @IsDate() a?: Date'],
];

describe.each(MODES)('with %s decorators', (_mode, options) => {
  test('one run of --fix writes what the types ask for', () => {
    const source = classesOf(
      HEAD,
      FIXES.map(([before]) => before),
    );
    expect(membersIn(fixed(project(source, options)), FIXES.length)).toEqual(FIXES.map(([, after]) => after));
  });

  test('what drops a rule, changes a type or opens a field is only suggested', () => {
    const source = classesOf(
      HEAD,
      SUGGESTIONS.map(([before]) => before),
    );
    const firstLine = HEAD.split('\n').length + 1;
    const found = project(source, options)
      .lint('a.ts')
      .map(({ line, messageId, fix, suggestions = [] }) => {
        const memberOf = (text: string) => membersIn(text, SUGGESTIONS.length)[line - firstLine];
        return [
          memberOf(source),
          fix ? 'fixed' : messageId,
          ...suggestions.map((one) => memberOf(applied(source, one.fix))),
        ];
      });
    expect(found).toEqual(SUGGESTIONS);

    const mended = project(
      classesOf(
        HEAD,
        SUGGESTIONS.flatMap(([, , ...after]) => after),
      ),
      options,
    );
    expect([...reports(mended), ...mended.compileErrors('a.ts')]).toEqual([]);
  });
});

test('a message names the value, its type and the cause', () => {
  const members = [
    '@Email() a!: string',
    '@Nullable() a?: string | null',
    '@Optional() a?: Address[]',
    "@In(['x']) a?: Role",
  ];
  const messages = project(classesOf(HEAD, members)).lint('a.ts');
  expect(messages.map(({ message }) => message)).toEqual([
    "'a' may be absent, but its type 'string' says that it is always there.",
    "Nothing checks that 'a' is of the type 'string | null': its rules take any string, number or boolean. TypeScript emits no type for such a union.",
    "Nothing checks that 'a.*' is of the type 'Address': its rules take any string, number or boolean.",
    "The rules of 'a' allow 'x', which is not of its type 'Role'.",
  ]);
});

test('a class with no decorators is a DTO by its use or by its name, and one suggestion writes all its rules', () => {
  const files = {
    'a.ts': ['ByCall', 'ByType', 'ByNested', 'ByNameDto', 'Other']
      .map((name) => `export class ${name} { a!: string; b?: Date }`)
      .join('\n'),
    'b.ts': `import { Nested, Optional, validateClass } from 'dtogate';
      import { ByCall, ByNested, ByType, Other } from './a';
      class Outer { @Optional() a?: ByType[]; @Nested(() => ByNested) b?: ByNested }
      validateClass(ByCall, new Other());`,
  };
  const linted = project(files, {}, { rules: { 'dtogate/no-undecorated-property': ['error', { classes: 'Dto$' }] } });
  const messages = linted.lint('a.ts');
  expect(messages.map(({ line }) => line)).toEqual([1, 1, 2, 2, 3, 3, 4, 4]);
  expect(applied(files['a.ts'], messages[0].suggestions![1].fix).split('\n').slice(0, 3)).toEqual([
    "import { IsDate, IsString, Required } from 'dtogate';",
    '',
    'export class ByCall { @Required() @IsString() a!: string; @IsDate() b?: Date }',
  ]);
});
