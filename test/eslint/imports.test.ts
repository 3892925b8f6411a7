import { LEGACY_DECORATORS, ts } from '../support/compile';
import { fixed, project, reports } from './support';

const MODELS = `import { IsString } from 'dtogate';
export class Line { @IsString() sku?: string }
export enum Role { A = 'a', B = 'b' }
export namespace Shop { export enum Tier { X, Y } }
export type Lines = Line[];
export default class Note { @IsString() text?: string }`;

const FILES = {
  'models/index.ts': MODELS,
  'types.ts': "export type { Line } from './models';",
  'barrel.ts': "export * from 'dtogate';\nexport { Email as Mail } from 'dtogate';",
};

test.each([
  [
    'an alias',
    "import { Email as Mail, Required as Must } from 'dtogate';\nclass A { @Mail() a!: string }",
    "import { Email as Mail, Required as Must } from 'dtogate';\nclass A { @Must() @Mail() a!: string }",
  ],
  [
    'a namespace',
    "import * as d from 'dtogate';\nconst { Email } = d;\nclass A { @Email() a!: string; @d.Optional() b?: Date[] }",
    "import * as d from 'dtogate';\nconst { Email } = d;\nclass A { @d.Required() @Email() a!: string; @d.Optional() @d.Each(d.IsDate()) b?: Date[] }",
  ],
  [
    'a barrel file',
    "import { Mail } from './barrel';\nclass A { @Mail() a!: string }",
    "import { Mail, Required } from './barrel';\nclass A { @Required() @Mail() a!: string }",
  ],
  [
    'a name that is taken',
    "import { IsString } from 'class-validator';\nimport { Optional } from 'dtogate';\nclass A { @Optional() a = '' }",
    "import { IsString } from 'class-validator';\nimport { IsString as DtoIsString, Optional } from 'dtogate';\nclass A { @Optional() @DtoIsString() a = '' }",
  ],
  [
    'one to a line, with CRLF',
    "import {\r\n  Email,\r\n  Trim,\r\n} from 'dtogate';\r\nclass A {\r\n  @Trim()\r\n  @Email()\r\n  a!: string | null;\r\n}",
    "import {\r\n  Email,\r\n  Nullable,\r\n  Required,\r\n  Trim,\r\n} from 'dtogate';\r\nclass A {\r\n  @Required()\r\n  @Trim()\r\n  @Email()\r\n  @Nullable()\r\n  a!: string | null;\r\n}",
  ],
  [
    'import type',
    "import { Optional } from 'dtogate';\nimport type { Line, Lines } from './models';\nclass A { @Optional() a?: Line }",
    "import { Nested, Optional } from 'dtogate';\nimport { Line, type Lines } from './models';\nclass A { @Optional() @Nested(() => Line) a?: Line }",
  ],
  [
    'a type-only specifier, default and namespace',
    "import { In, Nested, Optional } from 'dtogate';\nimport type Note from './models';\nimport { type Role, type Shop } from './models';\nclass A { @Optional() a?: Note; @Optional() b?: Role; @Optional() c?: Shop.Tier }",
    "import { In, Nested, Optional } from 'dtogate';\nimport Note from './models';\nimport { Role, Shop } from './models';\nclass A { @Optional() @Nested(() => Note) a?: Note; @Optional() @In(Role) b?: Role; @Optional() @In(Shop.Tier) c?: Shop.Tier }",
  ],
  [
    'a class that only an alias names',
    `import { Each, Nested } from "dtogate"\nclass A { @Each() a?: import("./models").Lines }`,
    `import { Each, Nested } from "dtogate"\nimport { Line } from "./models/index"\nclass A { @Each(Nested(() => Line)) a?: import("./models").Lines }`,
  ],
  [
    'a class that a barrel file hands on as a type',
    "import { Nested, Optional } from 'dtogate';\nimport { Line } from './types';\nclass A { @Optional() a?: Line }",
    "import { Nested, Optional } from 'dtogate';\nimport { Line } from './types';\nimport { Line as DtoLine } from './models/index';\nclass A { @Optional() @Nested(() => DtoLine) a?: Line }",
  ],
  [
    'a part of a class that has a method',
    "import { Email, Optional } from 'dtogate';\nclass U { @Email() e?: string; go() {} }\nclass A { @Optional() a?: Partial<U> }",
    "import { Email, Nested, Optional, PartialType } from 'dtogate';\nclass U { @Email() e?: string; go() {} }\nclass A { @Optional() @Nested(PartialType(U)) a?: Partial<U> }",
  ],
  [
    'an enum that is declared further down',
    "import { In, Optional } from 'dtogate';\nclass A { @Optional() a?: Late }\nenum Late { X = 'x', Y = 'y' }",
    "import { In, Optional } from 'dtogate';\nclass A { @Optional() @In(['x', 'y']) a?: Late }\nenum Late { X = 'x', Y = 'y' }",
  ],
])('%s', (_name, before, after) => {
  expect(fixed(project({ ...FILES, 'a.ts': before }))).toBe(after);
});

test.each([
  ['Partial<U>', 'PartialType(U)'],
  ["Omit<U, 'name'>", "PickType(U, ['mail', 'host'])"],
])("%s keeps the class's rules, and opens none of its other properties", (type, derived) => {
  const source = `import { Email, Optional } from 'dtogate';
    class U { @Email() mail?: string; @Optional() name?: string; declare isAdmin?: boolean; get host() { return ''; } }
    class A { @Optional() a?: ${type} }`;
  expect(fixed(project(source))).toContain(`@Nested(${derived}) a?`);
});

test('a new relative import has the extension that ES modules need', () => {
  const source =
    "import { Each, Nested } from 'dtogate';\nimport './barrel.js';\nclass A { @Each() a?: import('./models/index.js').Lines }";

  expect(fixed(project({ ...FILES, 'a.ts': source }))).toContain("import { Line } from './models/index.js';");
});

test.each(['a.mts', 'a.cts'])('a namespace is followed in %s under "nodenext"', (name) => {
  const head = "import * as d from 'dtogate';\nconst { Email } = d;\n";
  const files = { [name]: `${head}export class A { @Email() a!: string; @d.Integer() b?: 1 | 2 }` };
  const linted = project(files, { ...LEGACY_DECORATORS, module: ts.ModuleKind.NodeNext });
  expect(fixed(linted, name)).toBe(
    `${head}export class A { @d.Required() @Email() a!: string; @d.Integer() @d.In([1, 2]) b?: 1 | 2 }`,
  );
});

test('a class that is imported with "type" is named as the cause', () => {
  const source =
    "import { Optional } from 'dtogate';\nimport type { Line } from './models';\nclass A { @Optional() a?: Line }";
  expect(project({ ...FILES, 'a.ts': source }).lint('a.ts')[0].message).toContain('imported with "type"');
});

test('an import that closes a cycle is only suggested', () => {
  const [{ fix, suggestions }] = project({
    'a.ts': "import { Optional } from 'dtogate';\nimport type { B } from './b';\nexport class A { @Optional() b?: B }",
    'b.ts': "import { Optional } from 'dtogate';\nimport { A } from './a';\nexport class B { @Optional() a?: A }",
  }).lint('a.ts');
  expect([fix, suggestions?.map(({ desc }) => desc)]).toEqual([
    undefined,
    ['Add Nested(() => B), which makes an import cycle'],
  ]);
});

test('a function of the same name from elsewhere is not taken for ours', () => {
  const source = `import { Email } from 'dtogate';
    const Required = () => (_target: object, _key: string) => {};
    class A { @Required() @Email() a!: string }`;
  expect(reports(project(source))).toEqual(['absent: class A { @Required() @Email() a!: string }']);
});
