import { applied, fixed, IMPORT_ALL, project, reports } from './support';

const HEAD = `${IMPORT_ALL}
import { ValidatedBody, ValidatedParam, ValidatedQuery } from 'dtogate/routing-controllers';
import { ValidationPipe } from 'dtogate/nest';
declare function Body(...pipes: unknown[]): ParameterDecorator;
class A { @Required() name!: string }
class Sub extends A { @Integer() age?: number }
class B { @Required() title!: string }
class Doer { @Required() name!: string; greet() {} }`;

const sourceOf = (parameters: string[]) =>
  [
    HEAD,
    ...parameters.map((one, index) => `class C${index} { go(${one}) {} }`),
    'class Later { @Email() a?: string }',
  ].join('\n');
const parametersIn = (text: string) => [...text.matchAll(/go\((.*)\) \{\}/g)].map(([, one]) => one);

test('a parameter of the type that it is given is sound', () => {
  const sound = [
    '@ValidatedBody() a: A',
    '@ValidatedBody(A) a: A',
    '@ValidatedBody(Sub) a: A',
    '@ValidatedBody(() => [A]) a: readonly A[]',
    '@ValidatedBody(A) a: { name: string }',
    '@ValidatedBody(A) a: unknown',
    '@ValidatedBody(A, { partial: true }) a: Partial<A>',
    '@ValidatedBody(Doer, { partial: true }) a: Partial<Doer>',
    '@ValidatedBody(PartialType(Doer)) a: Partial<Doer>',
    "@ValidatedBody(Doer) a: Omit<Doer, 'name'>",
    '@ValidatedBody(IntersectionType(Doer, B)) a: Doer & B',
    "@ValidatedQuery(defineSchema({ page: 'integer' })) a: { page?: number }",
    "@ValidatedParam('id', 'integer|min:1') a: number",
    "@ValidatedParam('id', 'min:1') a: number",
    "@ValidatedParam('id', In(['a'])) a: 'a'",
    '@Body(new ValidationPipe([A])) a: A[]',
    '@Body(new ValidationPipe()) a: string',
  ];
  const linted = project(sourceOf(sound));
  expect([...linted.compileErrors('a.ts'), ...reports(linted)]).toEqual([]);
});

test('another type gets suggestions for either side', () => {
  const table = [
    ['@ValidatedBody(A) b: B', 'otherClass', '@ValidatedBody(A) b: A', '@ValidatedBody(B) b: B'],
    ['@ValidatedBody(A) b: Sub', 'otherClass', '@ValidatedBody(A) b: A', '@ValidatedBody(Sub) b: Sub'],
    ["@ValidatedParam('id', 'integer') id: string", 'otherKind', "@ValidatedParam('id', IsString()) id: string"],
    ['@ValidatedQuery([A]) b: A', 'otherClass', '@ValidatedQuery([A]) b: A[]', '@ValidatedQuery(A) b: A'],
    [
      '@Body(new ValidationPipe(A)) b: B[]',
      'otherClass',
      '@Body(new ValidationPipe(A)) b: A',
      '@Body(new ValidationPipe([B])) b: B[]',
    ],
    ['@ValidatedBody({ partial: true }) b: A', 'partial', '@ValidatedBody(A, { partial: true }) b: Partial<A>'],
    [
      "@ValidatedParam('id', 'integer') b: Date | string",
      'otherKind',
      "@ValidatedParam('id', AnyOf(IsString(), IsDate())) b: Date | string",
    ],
  ];
  const source = sourceOf(table.map(([before]) => before));
  const found = project(source)
    .lint('a.ts')
    .map(({ messageId, suggestions = [] }, index) => [
      table[index][0],
      messageId,
      ...suggestions.map(({ fix }) => parametersIn(applied(source, fix))[index]),
    ]);
  expect(found).toEqual(table);
  expect(reports(project(sourceOf(table.flatMap(([, , ...after]) => after))))).toEqual([]);
});

test('a class that is not emitted is written into the decorator', () => {
  const table = [
    ['@ValidatedBody() a: { n?: number }', '@ValidatedBody(defineSchema({ n: IsNumber() })) a: { n?: number }'],
    ['@ValidatedBody() a: A[]', '@ValidatedBody([A]) a: A[]'],
    ['@ValidatedBody({ partial: true }) a: Partial<A>', '@ValidatedBody(A, { partial: true }) a: Partial<A>'],
    ['@ValidatedBody() a: Readonly<Later>', '@ValidatedBody(() => Later) a: Readonly<Later>'],
    ["@ValidatedParam('id', 'string') a: 'x'", "@ValidatedParam('id', ['string', In(['x'])]) a: 'x'"],
  ];
  expect(parametersIn(fixed(project(sourceOf(table.map(([before]) => before)))))).toEqual(
    table.map(([, after]) => after),
  );
});
