import fc from 'fast-check';
import * as dtogate from 'dtogate';
import { buildClass } from '../hardening/generate/classes';
import { Conformance } from '../hardening/generate/conformance';
import { isSingle, keysTo, namesReadBy, placesOf, readAt, type Place } from '../hardening/generate/places';
import { has, type ClassPlan, type FieldPlan } from '../hardening/generate/plans';
import { describeScenario, scenarios } from '../hardening/generate/scenarios';
import { snapshot, sorted } from '../hardening/generate/snapshot';
import { check } from '../support/properties';
import { describeOutcome, runnerFor } from './outcomes';

// Where the first release is wrong it is no measure, so these say what is right.

const RUNS = 100;

test('no setter is given a value that is dropped or that fails', async () => {
  const withProperties = (plan: ClassPlan): ClassPlan =>
    JSON.parse(JSON.stringify(plan, (key, value) => (key === 'accessor' ? undefined : value)));
  const seen = { dropped: 0, failed: 0 };
  await check(
    fc.asyncProperty(
      scenarios({ always: ['accessors', 'exclusions'], without: ['mistakes', 'defaults', 'schemas'] }),
      async (scenario) => {
        const all = placesOf(scenario.plan);
        const accessors = all.filter((place) => place.field?.accessor && isSingle(place, all));
        const run = runnerFor(dtogate, scenario);
        const runPlain = runnerFor(dtogate, { ...scenario, plan: withProperties(scenario.plan) });
        for (const input of scenario.inputs) {
          // The same class with plain properties tells what is dropped, and what fails.
          const [plain, { received, errors }] = [await runPlain(input), await run(input)];
          expect(errors).toEqual(plain.errors);
          for (const place of accessors.filter((one) => readAt(input, keysTo(one)) !== undefined)) {
            const mayVanish = all.some(({ value }) => has(value, /^Vanish/));
            const isDropped = !errors && !mayVanish && readAt(plain.value, place.path) === undefined;
            // A check is about the instance, which has its fields by then.
            const hasFailed = errors?.some(({ path, rule }) => `${path}` === `${keysTo(place)}` && rule !== 'check');
            if (!isDropped && !hasFailed) continue;
            seen[isDropped ? 'dropped' : 'failed']++;
            expect(received.filter(({ field, value }) => field === place.field!.name && value !== undefined)).toEqual(
              [],
            );
          }
        }
      },
    ),
    RUNS,
  );
  expect(Math.min(seen.dropped, seen.failed)).toBeGreaterThan(10);
});

describe('an excluded field is absent for every other exclusion', () => {
  const link = fc.record({
    name: fc.constantFrom('ExcludeIf', 'ExcludeUnless'),
    is: fc.constantFrom('x', 'y'),
    byPredicate: fc.boolean(),
    sent: fc.constantFrom('x', 'y', undefined),
    hasDefault: fc.boolean(),
  });
  const chains = fc.array(link, { minLength: 3, maxLength: 5 }).chain((links) =>
    fc.record({
      links: fc.constant(links),
      order: fc.shuffledSubarray([...links.keys()], { minLength: links.length }),
    }),
  );

  // Each field but the first is excluded by the one before it in the chain, wherever that is declared.
  test.each<[string, (index: number, order: number[]) => boolean]>([
    ['by reference, in any order', (index) => index === 1],
    ['by a predicate on an earlier field', (index, order) => order.indexOf(index - 1) < order.indexOf(index)],
    ['by a predicate on a later field', () => true],
  ])('%s', (_name, mayBePredicate) =>
    check(
      fc.property(chains, ({ links, order }) => {
        const fields = links.map(({ name, is, byPredicate, hasDefault }, index): FieldPlan => {
          const condition = { path: `f${index - 1}`, is, byPredicate: byPredicate && mayBePredicate(index, order) };
          return {
            name: `f${index}`,
            value: { type: 'mode', uses: index > 0 ? [{ name, condition }] : [] },
            fallback: hasDefault ? { by: 'initialiser', source: "'x'" } : undefined,
          };
        });
        const plan = { name: 'Chain', fields: order.map((index) => fields[index]) };
        const input = Object.fromEntries(links.map(({ sent }, index) => [`f${index}`, sent]));
        const expected: Record<string, string | undefined> = {};
        links.forEach(({ name, is, sent, hasDefault }, index) => {
          const isExcluded = index > 0 && (expected[`f${index - 1}`] === is) === (name === 'ExcludeIf');
          if (!isExcluded && (sent || hasDefault)) expected[`f${index}`] = sent ?? 'x';
        });
        const result = snapshot({ ...dtogate.validateClassSync(buildClass(dtogate, plan), input) }, sorted);
        if (result === snapshot(expected, sorted)) return;
        const source = describeScenario({ plan, options: {}, inputs: [input] });
        throw new Error(`${source}\ngives ${result}, and not ${snapshot(expected, sorted)}`);
      }),
      RUNS,
    ),
  );
});

/** Fields that exclude each other in a circle may have no outcome that agrees with itself. */
function excludeEachOther(all: Place[]): boolean {
  const decidersOf = (name: string) =>
    all
      .filter(({ field }) => field?.name === name)
      .flatMap(({ value }) => value.uses?.filter((use) => /^Exclude/.test(use.name)).flatMap(namesReadBy) ?? []);
  return all.some(({ field }) => {
    const reached = new Set(field && decidersOf(field.name));
    for (const name of reached) for (const next of decidersOf(name)) reached.add(next);
    return field && reached.has(field.name);
  });
}

test('validateClass accepts its own result', async () => {
  let results = 0;
  await check(
    // An after-filter may make a value that the rules refuse.
    fc.asyncProperty(scenarios({ always: ['defaults'], without: ['mistakes', 'afterFilters'] }), async (scenario) => {
      const { plan, options, inputs } = scenario;
      fc.pre(!excludeEachOther(placesOf(plan)));
      const Dto = buildClass(dtogate, plan);
      for (const input of inputs) {
        const first = await dtogate.tryValidateClass(Dto, input, options);
        if (!first.valid) continue;
        results++;
        const second = await dtogate.tryValidateClass(first.value, options);
        if (!second.valid) throw new Error(`${snapshot(first.value)} is ${describeOutcome(second)}`);
      }
    }),
    RUNS,
  );
  expect(results).toBeGreaterThan(100);
});

test('a rule of another group opens nothing', async () =>
  check(
    fc.asyncProperty(
      scenarios({ always: ['groups', 'choices'], without: ['mistakes', 'defaults'] }),
      async ({ plan, options, inputs }) => {
        const Dto = buildClass(dtogate, plan);
        const conformance = new Conformance(plan, options.unknownKeys ?? 'strip', true);
        for (const input of inputs) {
          const result = await dtogate.tryValidateClass(Dto, input, options);
          if (result.valid && !conformance.isInstance(result.value, plan))
            throw new Error(`not as declared: ${snapshot(result.value)}`);
        }
      },
    ),
    RUNS * 3,
  ));
