import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LEGACY_DECORATORS, PROJECT } from '../support/compile';
import { classesOf, HEAD, MODES, project, reports } from './support';

const SOUND = [
  '@Required() @Email() a!: string',
  '@Email() a?: string',
  '@Email() a!: string | undefined',
  '@Present() @IsString() a!: string',
  '@Required() @IsString() a?: string',
  '@Required() @Nullable() @IsString() a!: string | null',
  '@IsString() a: string | null = null',
  '@Default(null) @IsString() a!: string | null',
  '@Default(1) @Integer() a!: number',
  '@Default(() => new Date()) @IsDate() a!: Date',
  "@Default('2024-01-31') @IsDate() a!: Date",
  '@Default(1) @IsBoolean() a!: boolean',
  "@Default(['s']) @Each(In(SIZES)) a!: ('s' | 'm')[]",
  "@Default(translate('a')) @IsString() a!: string",
  "@Default('S') @In(SIZES, { ignoreCase: true }) a!: 's' | 'm'",
  '@Min(1) a = 20',
  '@Optional() a = new Address()',
  '@Integer() a: number; constructor() { this.a = 1; }',
  '@MaxLength(3) a?: string',
  '@Positive() a?: number',
  '@Numeric() a?: string | number | bigint',
  '@Accepted() @IsBoolean() a!: true',
  '@In(Role) a?: Role',
  '@In(Object.values(Role)) a?: Role',
  '@In([Role.Admin]) a?: Role',
  '@In(Level) a?: Level',
  '@In([Side.Left, Side.Right]) a?: Side',
  '@In(SIZES) a?: (typeof SIZES)[number]',
  "@In([...SIZES, 'l']) a?: 's' | 'm' | 'l' | 'xl'",
  '@In(fromSettings) @IsString() a?: string',
  "@In(['a', 1]) a?: 'a' | 1",
  '@In([-1, 1]) a?: -1 | 1',
  "@Equals('a') a?: 'a'",
  '@Integer() @Between(1, 3) a?: 1 | 2 | 3',
  "@Regex(/^[ab]$/) a?: 'a' | 'b'",
  "@Known() a?: 'a'",
  "@Custom((value) => value === 'a') a?: 'a'",
  '@Even() a?: number',
  "@Uuid() a?: string & { brand: 'id' }",
  '@Uuid() a?: `${string}-${string}`',
  '@ToBigInt() a?: bigint',
  '@Image() a?: Upload',
  "@IsFile() @MoveTo('/tmp') a?: Upload",
  '@Any() a!: unknown',
  '@Nullable() @Any() a?: Json',
  '@Nullable() @Default(1, { replaceNull: true }) @Integer() a!: number',
  '@IsObject() a?: Record<string, unknown>',
  '@IsObject() a?: object',
  '@IsArray() @Any() a?: unknown[]',
  '@Each(...emailRules) a?: readonly string[]',
  '@Split() @Each(Integer()) a?: Array<number>',
  '@Each(Nullable(), Each(Nested(Address))) a?: (Address[] | null)[]',
  '@Each(IsNumber()) a?: string[] | number[]',
  '@Size(2) @Each(IsNumber()) a?: [number, number]',
  '@Required() @Each(IsNumber()) a!: [number, ...number[]]',
  '@Tuple(IsString(), [Optional(), Integer()]) a?: [string, number?]',
  '@Dictionary(Integer()) a?: { [key: string]: number }',
  "@Dictionary(Integer()) a?: Partial<Record<'a' | 'b', number>>",
  '@Nested(() => Address) a?: Readonly<Address>',
  '@Nested(() => Address) a?: { city: string }',
  '@Nested(() => PartialType(Address)) a?: Partial<Address>',
  "@Union('method', { card: () => Card, debit: Debit }) a?: Card | Debit",
  '@AnyOf([Nullable(), Email()], Integer()) a?: string | number | null',
  "@Rules('required|in:s,m') a!: 's' | 'm'",
  "@Rules('integer|default:5') a!: number",
  "@Rules({ required: true, each: 'integer' }) a!: number[]",
  "@Rules({ nested: { x: 'required|number' } }) a?: Point",
  "@Rules('required|even') a!: number",
  '@required @IsString() a!: string',
  '@EmailField() a!: string',
  '@Maybe(false) @IsString() a!: string',
  '@Maybe(flag) @IsString() a!: string',
  '@Name() a!: string',
  "@Required({ message: translate('a') }) @IsString() a!: string",
  '@Foreign() @Required() @IsString() a!: string',
  "@IsString() @Transform((text: string) => text.length, { stage: 'after' }) a?: string | number",
  '@Integer() @Hash() a?: number | string',
  '@Prohibited() a?: unknown',
  '@Required() @Email() accessor a!: string',
  '@Email() a?: string; private b = 1; protected c?: string; #d = 1; static e = 1; readonly f = 1; declare g: string; h = () => 1',
  "class Sub extends Person { @MaxLength(3) override name: string = 'a' }",
  'class Narrow extends Person { declare name: string }',
  'class Patch extends PartialType(Person) { @MaxLength(3) override name?: string = undefined }',
  "class Both extends IntersectionType(PickType(Person, ['name']), Address) { declare city: string; declare name: string }",
  "class OfSchema extends defineSchema({ a: 'required|string' }) { declare a: string }",
  'class Page<Item> { @Required() @IsArray() items!: Item[] }',
  "class Tagged { kind!: 'tagged'; @IsString() a?: string } class Tags { @Union('kind', { tagged: Tagged }) a?: Tagged }",
];

test.each(MODES)('nothing is found in sound classes with %s decorators', (_mode, options) => {
  const linted = project(classesOf(HEAD, SOUND), options);
  expect(linted.compileErrors('a.ts')).toEqual([]);
  expect(reports(linted)).toEqual([]);
});

test('an emitted type is a guarantee, but only where one is emitted', () => {
  const members = [
    '@Required() a!: string',
    '@Optional() a?: boolean',
    '@Optional() a?: Date',
    '@Optional() a?: Address',
    '@Optional() a?: Upload',
    '@Min(1) a?: bigint',
  ];
  const source = classesOf(HEAD, members);
  expect(reports(project(source))).toEqual([]);
  expect(reports(project(source, { experimentalDecorators: true }))).toHaveLength(members.length);
  const withTsx = project(source, LEGACY_DECORATORS, { settings: { dtogate: { emittedTypes: false } } });
  expect(reports(withTsx)).toHaveLength(members.length);
});

test("other libraries' classes, entities, services and controllers are left alone", () => {
  const linted = project(`
    import { applyDecorators, Body, Controller, Injectable, Post } from '@nestjs/common';
    import { IsEmail, IsString } from 'class-validator';
    import { Email, Required } from 'dtogate';
    declare const Entity: () => ClassDecorator, Column: () => PropertyDecorator;
    const Mail = () => applyDecorators(Column(), Required(), Email());
    class Theirs { @IsEmail() email!: string; @IsString() role!: 'a' | 'b'; note!: string }
    @Entity() class User { @Column() id!: number; @Mail() email!: string; friends!: User[] }
    @Injectable() class Users { cache: string[] = [] }
    declare class Model { save(): void }
class Row extends (Map as unknown as typeof Model) { @Email() email?: string; id!: number }
class Plain { count = 0; name!: string }
    @Controller() class Accounts { prefix = '/'; @Post() create(@Body() body: Theirs) {} }`);
  expect(linted.compileErrors('a.ts')).toEqual([]);
  expect(reports(linted)).toEqual([]);
});

test('a parent from a compiled package may have any rules, and a rule from one has the kind of its type', () => {
  const linted = project({
    'built.d.ts': `import type { FieldDecorator, RuleFactory } from 'dtogate';
      export declare class Base { name: string }
      export declare const Even: RuleFactory<[], number>, Field: () => FieldDecorator;`,
    'a.ts': `import { MaxLength } from 'dtogate';
      import { Base, Even, Field } from './built';
      class A extends Base { @MaxLength(3) declare name: string; @Field() b!: string[]; @Even() c?: number | undefined }
      class B { @Even() d!: number }`,
  });
  expect(reports(linted)).toEqual(['absent: class B { @Even() d!: number }']);
});

test('without strictNullChecks the written type says what is meant', () => {
  const members = ['@Nullable() a?: string', '@Optional() @Nullable() a?: string | null', '@Email() a: string'];
  const linted = project(classesOf(HEAD, members), { ...LEGACY_DECORATORS, strict: false });
  expect(reports(linted)).toEqual(['absent: class C2 { @Email() a: string }']);
});

function lintAll(files: Record<string, string>): string[] {
  const linted = project(files);
  const withClasses = Object.keys(files).filter((name) => /\bclass /.test(files[name]));
  expect(withClasses.length).toBeGreaterThan(5);
  return withClasses.flatMap((name) => reports(linted, name).map((report) => `${name}: ${report}`));
}

test('nothing is found in the samples', () => {
  const names = readdirSync(join(PROJECT, 'samples'), { recursive: true, encoding: 'utf8' });
  const sources = names.filter((name) => name.endsWith('.ts') && !name.startsWith('build'));
  const read = (name: string) => readFileSync(join(PROJECT, 'samples', name), 'utf8');
  expect(lintAll(Object.fromEntries(sources.map((name) => [`../../samples/${name}`, read(name)])))).toEqual([]);
});
