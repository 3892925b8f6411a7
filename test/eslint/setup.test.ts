import { project, tools } from './support';

const { Linter, parser, plugin } = tools;
const SOURCE = "import { Email } from 'dtogate';\nclass A { @Email() a!: string; @Email() b!: string }";

test('without type information a file with decorators is told once what to set up', () => {
  const lint = (text: string) =>
    new Linter().verify(text, [{ languageOptions: { parser } }, plugin.configs.recommended], 'a.ts');
  expect(lint(SOURCE).map(({ message }) => message)).toEqual([expect.stringContaining('projectService: true')]);
  expect(lint('export class Plain { a = 1 }')).toEqual([]);
});

test('the plugin may be named again beside its config', () => {
  const linted = project(
    SOURCE,
    {},
    { plugins: { dtogate: plugin }, rules: { 'dtogate/match-property-type': 'warn' } },
  );
  expect(linted.lint('a.ts').map(({ severity }) => severity)).toEqual([1, 1]);
});

test('a misspelt setting is an error', () => {
  expect(() => project(SOURCE, {}, { settings: { dtogate: { emitTypes: false } } }).lint('a.ts')).toThrow(
    'only "emittedTypes"',
  );
});

test('code that recurs without end is given up on', () => {
  const source = `import { Each, Required, type FieldDecorator } from 'dtogate';
    const Deep = (): FieldDecorator => Each(Deep(), Deep());
    const a: any = b, b: any = a;
    class A extends B { @Deep() a!: string; @Required(a) b!: string }
    class B extends A {}`;
  expect(project(source).lint('a.ts')).toEqual([]);
});
