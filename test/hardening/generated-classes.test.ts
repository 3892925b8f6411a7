import { inspect } from 'node:util';
import fc from 'fast-check';
import * as dtogate from 'dtogate';
import { tryValidateClass, tryValidateClassSync, validateClass, validateClassSync, ValidationError } from 'dtogate';
import { check } from '../support/properties';
import { buildClass } from './generate/classes';
import { Conformance } from './generate/conformance';
import { scenarios } from './generate/scenarios';
import { snapshot, sorted } from './generate/snapshot';
import type { Variant } from './generate/source';

const RUNS = 150;

const anyScenarios = scenarios({ without: ['mistakes'] });
const syncScenarios = scenarios({ without: ['mistakes', 'async'] });

/** All that can be seen of a value, but for the order of its keys. */
const show = (value: unknown) => snapshot(value, sorted);

const showPrototypes = (...classes: (new () => unknown)[]) =>
  inspect(
    classes.map(({ prototype }) => [Reflect.ownKeys(prototype), Object.getPrototypeOf(prototype)]),
    { maxArrayLength: null },
  );

test('the outcome is a result of the declared shape or a ValidationError, and nothing else changes', () => {
  const seen = { valid: 0, invalid: 0, deep: 0 };
  check(
    fc.property(syncScenarios, ({ plan, options, inputs }) => {
      const Dto = buildClass(dtogate, plan);
      const before = [show(inputs), showPrototypes(Dto, Object, Array)];
      for (const input of inputs) {
        let value: unknown;
        try {
          value = validateClassSync(Dto, input, options);
        } catch (error) {
          if (!(error instanceof ValidationError)) throw error;
          expect(JSON.parse(JSON.stringify(error)).errors.length).toBeGreaterThan(0);
          seen.invalid++;
          if (error.errors.some(({ path }) => path.length > 2)) seen.deep++;
          continue;
        }
        seen.valid++;
        if (!new Conformance(plan, options.unknownKeys ?? 'strip').isInstance(value, plan))
          throw new Error(`not as declared: ${show(value)}`);
      }
      expect([show(inputs), showPrototypes(Dto, Object, Array)]).toEqual(before);
    }),
    RUNS * 2,
  );
  const all = seen.valid + seen.invalid;
  expect(seen.valid / all).toBeGreaterThan(0.25);
  expect(seen.invalid / all).toBeGreaterThan(0.25);
  expect(seen.deep / all).toBeGreaterThan(0.01);
});

test('the four calls agree, also when they overlap and when they are repeated', async () =>
  check(
    fc.asyncProperty(syncScenarios, async ({ plan, options, inputs }) => {
      const Dto = buildClass(dtogate, plan);
      const asResult = (call: () => unknown) =>
        Promise.resolve()
          .then(call)
          .then(
            (value) => ({ valid: true, value }),
            ({ errors }) => ({ valid: false, errors }),
          );
      const forAll = async (call: (input: unknown) => unknown) => show(await Promise.all(inputs.map(call)));
      const expected = await forAll((input) => tryValidateClassSync(Dto, input, options));
      expect(await forAll((input) => tryValidateClass(Dto, input, options))).toBe(expected);
      expect(await forAll((input) => asResult(() => validateClass(Dto, input, options)))).toBe(expected);
      expect(await forAll((input) => asResult(() => validateClassSync(Dto, input, options)))).toBe(expected);
    }),
    RUNS,
  ));

test.each<[string, Variant]>([
  ['a constructor', { withConstructor: true }],
  ['a Custom that passes on every value', { probe: 'sync' }],
  ['a constructor, and an async Custom and filter on every value', { probe: 'async', withConstructor: true }],
])('a class gives the same with %s', (_name, variant) =>
  check(
    fc.asyncProperty(syncScenarios, async ({ plan, options, inputs }) => {
      const [Plain, Varied] = [buildClass(dtogate, plan), buildClass(dtogate, plan, variant)];
      const varied = await Promise.all(inputs.map((input) => tryValidateClass(Varied, input, options)));
      expect(varied.map(show)).toEqual(inputs.map((input) => show(tryValidateClassSync(Plain, input, options))));
    }),
    RUNS,
  ),
);

const probes = fc.constantFrom<Variant['probe']>(undefined, 'sync', 'async');

test('bail gives the first error of the full list', async () =>
  check(
    fc.asyncProperty(anyScenarios, probes, async ({ plan, options, inputs }, probe) => {
      const Dto = buildClass(dtogate, plan, { probe });
      for (const input of inputs) {
        const full = await tryValidateClass(Dto, input, options);
        const expected = full.valid ? full : { valid: false, errors: full.errors.slice(0, 1) };
        expect(show(await tryValidateClass(Dto, input, { ...options, bail: true }))).toBe(show(expected));
      }
    }),
    RUNS,
  ));

test('a tight limit may refuse a payload and says so, but never lets one pass or changes its result', async () => {
  const limits = fc.oneof(
    fc.record({ maxDepth: fc.integer({ min: 1, max: 4 }) }),
    fc.record({ maxNodes: fc.integer({ min: 1, max: 60 }) }),
    fc.record({ maxErrors: fc.integer({ min: 1, max: 2 }), maxConcurrency: fc.constant(1) }),
  );
  return check(
    fc.asyncProperty(anyScenarios, probes, limits, async ({ plan, options, inputs }, probe, tight) => {
      const Dto = buildClass(dtogate, plan, { probe });
      for (const input of inputs) {
        const free = await tryValidateClass(Dto, input, options);
        const limited = await tryValidateClass(Dto, input, { ...options, limits: tight });
        const last = limited.valid ? undefined : limited.errors.at(-1)!.rule;
        if (last === undefined || !(last in tight)) expect(show(limited)).toBe(show(free));
        else if (last === 'maxErrors') expect(free.valid).toBe(false);
      }
    }),
    RUNS,
  );
});
