import fc from 'fast-check';
import * as dtogate from 'dtogate';
import { configure, Required, validateClassSync } from 'dtogate';
import { scenarios } from '../hardening/generate/scenarios';
import { describeOutcome, runnerFor, type Outcome } from '../release/outcomes';
import { snapshot } from '../hardening/generate/snapshot';
import { classWith } from '../support';
import { check } from '../support/properties';

afterEach(() => {
  jest.restoreAllMocks();
  configure({ codeGeneration: undefined });
});

/** The result with its keys in order, the errors, and each call of a user's function or setter with all that it saw. */
const show = (outcome: Outcome) => [
  describeOutcome(outcome),
  ...outcome.calls.map(({ text, view }) => `${text} ${view}`),
  ...outcome.received.map(({ field, value }) => `set ${field} to ${snapshot(value)}`),
];

test('the interpreter and generated code do the same, call for call', async () => {
  const seen = { valid: 0, invalid: 0 };
  await check(
    fc.asyncProperty(scenarios({ everyCall: true }), async (scenario) => {
      const outcomes: Outcome[][] = [[], []];
      for (const codeGeneration of [true, false]) {
        configure({ codeGeneration });
        const run = runnerFor(dtogate, scenario);
        for (const input of scenario.inputs) outcomes[Number(codeGeneration)].push(await run(input));
      }
      for (const { errors, thrown } of outcomes[0]) if (!thrown) seen[errors ? 'invalid' : 'valid']++;
      expect(outcomes[0].map(show)).toEqual(outcomes[1].map(show));
    }),
    400,
  );
  expect(Math.min(seen.valid, seen.invalid) / (seen.valid + seen.invalid)).toBeGreaterThan(0.25);
});

test('the option turns code generation off, also for a class that was compiled, and on again', () => {
  const Dto = classWith(Required());
  const evaluations = (codeGeneration: boolean) => {
    configure({ codeGeneration });
    const spy = jest.spyOn(globalThis, 'Function').mockClear();
    expect(validateClassSync(Dto, { field: 1 })).toEqual({ field: 1 });
    const { length } = spy.mock.calls;
    spy.mockRestore();
    return length;
  };
  configure({ codeGeneration: true });
  validateClassSync(Dto, { field: 1 });
  expect(evaluations(false)).toBe(0);
  expect(evaluations(true)).toBeGreaterThan(0);
});
