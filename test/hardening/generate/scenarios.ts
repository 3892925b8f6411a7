import { inspect } from 'node:util';
import fc from 'fast-check';
import type { ValidateOptions } from 'dtogate';
import { Dice, sparse, type FeatureWishes } from './dice';
import { drawClass } from './draw-classes';
import { drawDefaults } from './draw-defaults';
import { drawRules } from './draw-rules';
import { Inputs } from './inputs';
import { placesOf } from './places';
import type { Scenario } from './plans';
import { simplerThan } from './shrink';
import { Source } from './source';

interface Wishes extends FeatureWishes {
  /** Also draws `bail`, limits, the sync call, and subjects other than a class and its input. */
  everyCall?: boolean;
}

/** In a larger class some rule nearly always fails. */
const MOST_VALUES = 24;

/** A class, a call's options, and several inputs: most of them valid or nearly so, and some anything at all. */
export function scenarios(wishes: Wishes = {}): fc.Arbitrary<Scenario> {
  return new Scenarios(wishes);
}

/** A scenario as source that can be read, and pasted into a test. */
export function describeScenario({ plan, options, inputs, subject, isSync }: Scenario): string {
  const show = (value: unknown) => inspect(value, { depth: null, breakLength: 120, compact: Infinity });
  const target = { list: `[${plan.name}], [input, input]`, result: 'resultOf(input)', instance: 'instanceWith(input)' };
  return [
    new Source(plan).text,
    ...inputs.map((input) => `input = ${show(input)};`),
    `tryValidateClass${isSync ? 'Sync' : ''}(${subject ? target[subject] : `${plan.name}, input`}, ${show(options)});`,
  ].join('\n');
}

/** References tie the parts of a scenario to each other, so it is drawn and shrunk as a whole. */
class Scenarios extends fc.Arbitrary<Scenario> {
  constructor(private readonly wishes: Wishes) {
    super();
  }

  generate(random: fc.Random): fc.Value<Scenario> {
    return printable(drawScenario(new Dice(random, this.wishes), this.wishes));
  }

  canShrinkWithoutContext(_value: unknown): _value is Scenario {
    return false;
  }

  shrink(scenario: Scenario): fc.Stream<fc.Value<Scenario>> {
    return new fc.Stream(simplerThan(scenario)).map(printable);
  }
}

function printable(scenario: Scenario): fc.Value<Scenario> {
  Object.defineProperty(scenario, fc.toStringMethod, { value: () => `\n${describeScenario(scenario)}\n` });
  return new fc.Value(scenario, undefined);
}

function drawScenario(dice: Dice, wishes: Wishes): Scenario {
  const plan = drawClass(dice, { depth: dice.pick([1, 2, 2, 3]), around: [] });
  if (placesOf(plan).length > MOST_VALUES) return drawScenario(dice, wishes);
  drawRules(dice, plan);
  drawDefaults(dice, plan);
  const options = drawOptions(dice, wishes);
  const noises = [0, 0, 0, 0, 0.05, 0.1, 0.15, 0.3];
  return sparse<Scenario>({
    plan,
    options,
    inputs: noises.map((noise) => new Inputs(dice, plan, options.coerce === true, noise).payload()),
    subject: !!wishes.everyCall && dice.chance(0.2) && dice.pick(['list', 'result', 'instance']),
    isSync: !!wishes.everyCall && dice.chance(dice.wants('async') ? 0.03 : 0.5),
  });
}

function drawOptions(dice: Dice, { everyCall = false }: Wishes): ValidateOptions {
  const bail = everyCall && dice.chance(0.12);
  const limits = [
    { maxErrors: dice.pick([1, 2, 3]) },
    { maxErrors: 1, maxConcurrency: 1 },
    { maxDepth: dice.pick([1, 2, 3]) },
    { maxNodes: dice.pick([2, 5, 12]) },
  ];
  return sparse<ValidateOptions>({
    coerce: dice.chance(0.2),
    partial: dice.chance(0.2) && dice.pick([true, 'deep']),
    groups: dice.wants('groups', 0.5) && ['staff'],
    unknownKeys: dice.chance(0.3) && dice.pick(['reject', 'keep', 'keep']),
    bail,
    // Under `bail` the one error does not tell whether a limit was reached.
    limits: everyCall && !bail && dice.chance(0.15) && dice.pick(limits),
  });
}
