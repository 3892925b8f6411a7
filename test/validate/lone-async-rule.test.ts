// A class's only async rule needs no queue if it takes no context. That must not show.
import fc from 'fast-check';
import * as dtogate from 'dtogate';
import { configure, Custom, DefinitionError, Each, Email, From, Integer, IsString, MinLength, Nested } from 'dtogate';
import { Required, tryValidateClass, tryValidateClassSync } from 'dtogate';
import { buildClass } from '../hardening/generate/classes';
import { fieldsOf, type Scenario } from '../hardening/generate/plans';
import { scenarios } from '../hardening/generate/scenarios';
import { snapshot } from '../hardening/generate/snapshot';
import { describeOutcome } from '../release/outcomes';
import { asyncFailures, classOf } from '../support';
import { check } from '../support/properties';

const later = (test) => Custom(test, { async: true });

const walkedOnly = scenarios({
  everyCall: true,
  without: ['async', 'afterFilters', 'mistakes', 'ownRules', 'conditions', 'exclusions', 'prohibitions', 'accessors'],
});

describe.each([true, false])('codeGeneration %s', (codeGeneration) => {
  beforeAll(() => configure({ codeGeneration }));
  afterAll(() => configure({ codeGeneration: undefined }));

  const Line = classOf({ qty: [Required(), Integer()] });
  const withTest = (test) =>
    classOf({
      lines: [Each(Nested(Line))],
      email: [From('mail'), Email(), later(test)],
      name: [IsString(), MinLength(2)],
    });
  const Taken = withTest(async (_value) => false);
  const mail = 'ada@example.com';
  const allWrong = { lines: [{}, { qty: 'x' }], mail, name: 'A', other: 1 };

  test.each([
    [{ mail }, {}, ['mail:custom']],
    [{ mail: 'ada', name: 'A' }, {}, ['mail:email', 'name:minLength']],
    [{ name: 'Ada' }, {}, []],
    [allWrong, {}, ['lines.0.qty:required', 'lines.1.qty:integer', 'mail:custom', 'name:minLength']],
    [{ mail, other: 1 }, { unknownKeys: 'reject' }, ['mail:custom', 'other:unknownKey']],
    [allWrong, { bail: true }, ['lines.0.qty:required']],
    [{ mail, name: 'A' }, { bail: true }, ['mail:custom']],
    [{ mail, name: 'A' }, { limits: { maxErrors: 1 } }, ['mail:custom', ':maxErrors']],
    [new URLSearchParams({ mail, name: 'A' }), {}, ['mail:custom', 'name:minLength']],
    ['text', {}, [':object']],
  ] as const)('its error stands in its turn: %j with %j', async (input, options, expected) => {
    expect(await asyncFailures(Taken, input, options)).toEqual(expected);
  });

  test('its verdict may be a message, and need not be a promise', async () => {
    const Dto = withTest((_value) => 'it is taken');
    expect(await tryValidateClass(Dto, { mail })).toMatchObject({ errors: [{ message: 'it is taken' }] });
  });

  test('it is not asked about a method that has the name of an absent field', async () => {
    const Dto = classOf({ toString: [IsString(), later(async (_value) => false)] });
    expect(await asyncFailures(Dto, {})).toEqual([]);
  });

  test('the sync call refuses the class', () => {
    expect(() => tryValidateClassSync(Taken, {})).toThrow(DefinitionError);
  });

  test('on any field of a generated class, it gives what a rule with a context gives', async () => {
    const seen = { asked: 0, amongOthers: 0 };
    await check(
      fc.asyncProperty(
        fc.oneof(scenarios({ everyCall: true, without: ['async'] }), { arbitrary: walkedOnly, weight: 3 }),
        fc.nat(),
        async (scenario, at) => {
          const lone = await outcomesOf(scenario, at, (judge) => async (value) => judge(value));
          const queued = await outcomesOf(scenario, at, (judge) => async (value, _context) => judge(value));
          expect(lone).toEqual(queued);
          seen.asked += lone.filter(({ asked }) => asked.length > 0).length;
          seen.amongOthers += lone.filter(({ asked, count }) => asked.length > 0 && count > 1).length;
        },
      ),
      100,
    );
    expect(seen.asked).toBeGreaterThan(100);
    expect(seen.amongOthers).toBeGreaterThan(5);
  });
});

/** Adds an async rule, which fails about half of all values, to one field of the scenario's class. */
async function outcomesOf({ plan, inputs, options }: Scenario, at: number, testOf) {
  let asked: string[] = [];
  const judge = (value) => (asked.push(snapshot(value)), snapshot(value).length % 2 === 0);
  const fields = fieldsOf(plan);
  if (fields.length === 0) return [];
  const Dto = buildClass(dtogate, plan, {});
  later(testOf(judge))(Dto.prototype, fields[at % fields.length].name as never);
  const outcomes: { shown: string; asked: string[]; count: number }[] = [];
  for (const input of inputs) {
    asked = [];
    const outcome: any = await tryValidateClass(Dto, input, options).catch((error) => ({ thrown: `${error}` }));
    outcomes.push({ shown: describeOutcome(outcome), asked, count: outcome.errors?.length ?? 0 });
  }
  return outcomes;
}
