import Ajv from 'ajv/dist/2020';
import * as d from 'dtogate';
import { toJsonSchema } from 'dtogate/openapi';
import fc from 'fast-check';
import { classWith, failures } from '../support';
import { check } from '../support/properties';

/** Decorators as data, so that a failure prints them: a name, then arguments, where a list holds further decorators. */
type Written = [name: string, ...args: any[]];

/** Ways to declare values of one outline, and values that have a fair chance of passing them. */
interface Outline {
  readonly rules: fc.Arbitrary<Written[]>;
  readonly values: fc.Arbitrary<unknown>;
}

const STAFF = { groups: ['staff'] };
const some = (...written: Written[]) => fc.subarray(written, { maxLength: Math.min(2, written.length) });
const joined = (...lists: fc.Arbitrary<Written[]>[]) => fc.tuple(...lists).map((all) => all.flat());
const one = (name: string, ...args: fc.Arbitrary<unknown>[]) =>
  fc.tuple(...args).map((all): Written[] => [[name, ...all]]);

const TEXT: Outline = {
  rules: joined(
    fc.constantFrom<Written[]>(
      [['IsString']],
      [['IsString']],
      [['IsString', STAFF]],
      [['Any'], ['Custom', (value) => value !== 'ab']],
    ),
    some(['MaxLength', 2], ['Alpha']).map((all) => (all.length === 1 ? [['IsString'], ...all] : [])),
  ),
  values: fc.constantFrom('a', 'ab', 'abc', '7', ''),
};
const NUMBER: Outline = {
  rules: joined(fc.constantFrom<Written[]>([['Integer']], [['IsNumber']]), some(['Min', 2], ['Max', 3, STAFF])),
  values: fc.constantFrom(1, 2, 2.5, 4),
};

function loosely({ rules, values }: Outline, ...more: Written[]): Outline {
  const presence = fc.constantFrom<Written[]>([], [], [['Required']], [['Filled']], ...more.map((use) => [use]));
  const nullable = fc.constantFrom<Written[]>([], [['Nullable']], [['Nullable']], [['Nullable', STAFF]]);
  return {
    rules: joined(presence, nullable, rules),
    values: fc.oneof({ weight: 9, arbitrary: values }, fc.constantFrom(null, null, 'a', 2, [], {})),
  };
}

function listOf(inner: Outline): Outline {
  const { rules, values } = loosely(inner);
  const last = loosely(inner, ['Optional'], ['Optional']).rules;
  return {
    rules: fc.oneof(one('Each', rules), one('Each', rules), one('Tuple', last), one('Tuple', rules, last)),
    values: fc.array(values, { maxLength: 2 }),
  };
}

function dictionaryOf(inner: Outline): Outline {
  const { rules, values } = loosely(inner);
  return {
    rules: fc.oneof({ weight: 4, arbitrary: one('Dictionary', rules) }, fc.constant<Written[]>([['IsObject']])),
    values: fc.record({ key: values }, { requiredKeys: [] }),
  };
}

function objectOf(inner: Outline): Outline {
  const { rules, values } = loosely(inner, ['Optional'], ['Present']);
  const tag = fc.constantFrom('a', 'a', 'b', 'c');
  return {
    rules: fc.oneof(
      one('Nested', rules, fc.boolean()),
      one('Union', fc.constantFrom('kind', 'kind', 'sort'), rules, fc.constantFrom('b', 'c'), rules),
    ),
    values: fc.record({ field: values, kind: tag, sort: tag }, { requiredKeys: ['kind', 'sort'] }),
  };
}

function choiceOf(first: Outline, second: Outline): Outline {
  const byKind = fc.record({ byKind: fc.boolean() });
  const [these, those] = [first, second].map((outline) => loosely(outline).rules);
  // With its type rule in another group, a class would leave the kind to the other one.
  const alone = first.rules.filter(([[, options]]) => options !== STAFF);
  return {
    rules: fc.oneof(one('AnyOf', these, those, byKind), one('AnyOf', those, these, these, byKind), alone),
    values: fc.oneof(first.values, second.values),
  };
}

function outlines(depth: number): fc.Arbitrary<Outline> {
  const scalars = fc.constantFrom(TEXT, NUMBER);
  if (depth === 0) return scalars;
  const inner = outlines(depth - 1);
  const choices = fc.tuple(inner, fc.oneof(scalars, scalars.map(listOf))).map((two) => choiceOf(...two));
  return fc.oneof(inner.map(listOf), inner.map(dictionaryOf), inner.map(objectOf), choices, inner);
}

function decorators(written: Written[]): any[] {
  return written.map(([name, ...args]) => {
    if (name === 'Each' || name === 'Dictionary') return d[name](...decorators(args[0]));
    if (name === 'Nested') return d.Nested(args[1] ? d.PartialType(classOf(args[0])) : classOf(args[0]));
    if (name === 'Union') return d.Union(args[0], { a: classOf(args[1]), [args[2]]: classOf(args[3]) });
    return d[name](...args.map((arg) => (Array.isArray(arg) ? decorators(arg) : arg)));
  });
}

const classOf = (written: Written[]) => classWith(...decorators(written));

const cases = outlines(3).chain((outline) => {
  const { rules, values } = loosely(outline, ['Optional'], ['Present']);
  return fc.record({
    first: rules,
    second: rules,
    groups: fc.constantFrom([], ['staff']),
    inputs: fc.array(fc.record({ field: values }, { requiredKeys: [] }), { minLength: 25, maxLength: 25 }),
  });
});

test('an intersection accepts exactly what each of its classes accepts, and its JSON Schema takes that too', () => {
  const ajv = new Ajv({ strict: false, validateSchema: false, code: { optimize: false } });
  const counts = { accepted: 0, refusedByOne: 0 };
  const property = fc.property(cases, ({ first, second, groups, inputs }) => {
    const classes = [classOf(first), classOf(second)] as const;
    const Both = d.IntersectionType(...classes);
    const fitsSchema = ajv.compile(toJsonSchema(Both, { groups }));
    for (const input of inputs) {
      const passed = classes.filter((Dto) => failures(Dto, input, { groups }).length === 0).length;
      expect([input, failures(Both, input, { groups }).length === 0]).toEqual([input, passed === 2]);
      if (passed === 2) expect([input, fitsSchema(input)]).toEqual([input, true]);
      if (passed > 0) counts[passed === 2 ? 'accepted' : 'refusedByOne']++;
    }
  });
  check(property, 120);
  expect(Math.min(counts.accepted, counts.refusedByOne)).toBeGreaterThan(200);
});
