// Typed classes are generated, the linter writes their rules, and dtogate is then held to the types.
import fc from 'fast-check';
import { configure, tryValidateClassSync } from 'dtogate';
import { ts } from '../support/compile';
import { fixed, MODES, project } from './support';

/** A type: how it is written, input that stands for its values, and a test of a result. */
interface Type {
  readonly text: string;
  readonly values: fc.Arbitrary<unknown>;
  has(value: unknown): boolean;
}

const CLASSES = Number(process.env.FUZZ_RUNS ?? 4000) / 100;

const HEAD = `import { Label } from 'dtogate';
enum Role { Member = 'member', Admin = 'admin' }
enum Level { Low, High }
class Line { sku!: string; count?: number }
class Card { method!: 'card'; token!: string }
class Debit { method!: 'debit'; @Label('x') id!: number }`;

const isObject = (value: any) => Object.prototype.toString.call(value) === '[object Object]';
const plain = (text: string, ...values: unknown[]): Type => ({
  text,
  values: fc.constantFrom(...values),
  has: (value) => typeof value === text,
});
const listed = (text: string, ...values: unknown[]): Type => ({
  text,
  values: fc.constantFrom(...values),
  has: (value) => values.includes(value),
});
const [STRING, NUMBER] = [plain('string', 'a', '1', 'true'), plain('number', 0, 1, -2.5)];

const LEAVES: Type[] = [
  STRING,
  NUMBER,
  plain('boolean', true, false),
  plain('bigint', 12n, -90071992547409930n),
  { text: 'Date', values: fc.constant('2024-01-31'), has: (value) => value instanceof Date },
  listed('Role', 'member', 'admin'),
  listed('Level', 0, 1),
  listed("('x' | 'y')", 'x', 'y'),
  listed("(2 | 'z' | true)", 2, 'z', true),
  instance('Line', shape({ sku: STRING, 'count?': NUMBER })),
  either(
    instance('Card', shape({ method: listed('', 'card'), token: STRING })),
    instance('Debit', shape({ method: listed('', 'debit'), id: NUMBER })),
  ),
];

function shape(properties: Record<string, Type>): Type {
  const entries = Object.entries(properties).map(([key, type]) => ({ key, name: key.replace('?', ''), type }));
  return {
    text: `{ ${entries.map(({ key, type }) => `${key}: ${type.text}`).join('; ')} }`,
    values: fc.record(Object.fromEntries(entries.map(({ name, type }) => [name, type.values])), {
      requiredKeys: entries.filter(({ key, name }) => key === name).map(({ name }) => name),
    }),
    has: (value: any) =>
      isObject(value) &&
      entries.every(({ key, name, type }) => (value[name] === undefined ? key !== name : type.has(value[name]))),
  };
}

function instance(name: string, { values, has }: Type): Type {
  return { text: name, values, has: (value: any) => has(value) && value.constructor.name === name };
}

function either(a: Type, b: Type): Type {
  return {
    text: `(${a.text} | ${b.text})`,
    values: fc.oneof(a.values, b.values),
    has: (value) => a.has(value) || b.has(value),
  };
}

function typeOf(depth: number): fc.Arbitrary<Type> {
  if (depth === 0) return fc.constantFrom(...LEAVES);
  const inner = typeOf(depth - 1);
  const two = fc.tuple(inner, inner);
  return fc.oneof(
    { weight: 3, arbitrary: inner },
    inner.map((type) => either(type, listed('null', null))),
    inner.map(({ text, values, has }): Type => ({
      text: `${text}[]`,
      values: fc.array(values, { maxLength: 2 }),
      has: (value) => Array.isArray(value) && value.every(has),
    })),
    inner.map(({ text, values, has }): Type => ({
      text: `Record<string, ${text}>`,
      values: fc.dictionary(fc.constantFrom('k', 'l'), values),
      has: (value: any) => isObject(value) && Object.values(value).every(has),
    })),
    two.map(([a, b]): Type => ({
      text: `[${a.text}, ${b.text}]`,
      values: fc.tuple(a.values, b.values),
      has: (value) => Array.isArray(value) && value.length === 2 && a.has(value[0]) && b.has(value[1]),
    })),
    two.map(([a, b]) => shape({ p: a, 'q?': b })),
    two.map(([a, b]) => either(a, b)),
  );
}

const STRANGERS = [
  undefined,
  null,
  '',
  'other',
  '1',
  0,
  7,
  true,
  [],
  ['a'],
  [null],
  [[1]],
  {},
  { k: 'a' },
  { method: 'card' },
];

/** The value with one of its parts, or all of it, replaced by a stranger: each way to do so. */
function damaged(value: any): unknown[] {
  if (typeof value !== 'object' || value === null) return STRANGERS;
  const copyWith = (key: string, part: unknown) =>
    Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: part });
  return [...STRANGERS, ...Object.keys(value).flatMap((key) => damaged(value[key]).map((part) => copyWith(key, part)))];
}

beforeAll(() => configure({ warnings: 'throw' }));

test.each(MODES)(
  'with %s decorators, the rules that are written take the values of a type, and give no others',
  (mode, options) => {
    const seed = mode.length;
    const field = fc.record({ type: typeOf(3), isOptional: fc.boolean(), isDecorated: fc.boolean() });
    const fields = fc.sample(field, { seed, numRuns: CLASSES });
    const classes = fields.map(
      ({ type, isOptional, isDecorated }, index) =>
        `export class C${index} { ${isDecorated ? "@Label('a') " : ''}a${isOptional ? '?' : '!'}: ${type.text} }`,
    );
    // `Card` gets its rules by its name, and its tag with them, since no `Union` names it yet.
    const rules = { 'dtogate/no-undecorated-property': ['error', { classes: '.', fix: true }] } as any;
    const source = fixed(project([HEAD, ...classes].join('\n'), options, { rules }));

    const compilerOptions = {
      ...options,
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.CommonJS,
    };
    const compiled: any = {};
    // eslint-disable-next-line no-new-func -- the compiled module is run as Node would run it
    new Function('exports', 'require', ts.transpileModule(source, { compilerOptions }).outputText)(compiled, require);

    const faults = fields.flatMap(({ type, isOptional }, index) => {
      const check = (a: unknown): any => tryValidateClassSync(compiled[`C${index}`], { a });
      const good = fc.sample(type.values, { seed, numRuns: 6 });
      const refused = [...good, ...(isOptional ? [undefined] : [])].filter((value) => !check(value).valid);
      const escaped = [...good, ...good.flatMap(damaged)].filter((value) => {
        const result = check(value);
        return result.valid && (result.value.a === undefined ? !isOptional : !type.has(result.value.a));
      });
      const written = source.split('\n').find((line) => line.includes(`class C${index} `));
      return refused.length + escaped.length > 0 ? [{ written, refused, escaped: escaped.slice(0, 3) }] : [];
    });
    expect(faults).toEqual([]);
  },
);
