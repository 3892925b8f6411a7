// Generated classes, options and payloads, through the originals and through ours. FUZZ_RUNS and FUZZ_SEED give a
// longer or another run.
import { World } from './generate/classes';
import { Dice } from './generate/dice';
import { drawPayload, drawTransformOptions, drawValidatorOptions } from './generate/inputs';
import { expectSame, snapshot } from './generate/snapshot';
import { emptyStorage, loadLibraries, VALIDATORS, type Libraries } from './libraries';

const WORLDS = Number(process.env.FUZZ_RUNS ?? 120);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const CALLS_IN_A_WORLD = 8;

interface Functions {
  plainToInstance: any;
  instanceToPlain: any;
  validate: any;
  validateSync: any;
  validateOrReject: any;
}

/** `instanceToPlain` is compiled only for the Nest pipe, and has no export. */
function oursOf({ ours, ct }: Libraries): Functions {
  const { startRun } = require('../../lib/class-validator/transformation/start');
  const instanceToPlain = (value: unknown, options: any) => {
    const run = startRun(1, options);
    return run ? run.convert(value, undefined, undefined, false) : ct.instanceToPlain(value, options);
  };
  return { ...ours, instanceToPlain };
}

/** All that can be seen of one payload's way through the functions. */
async function observe(functions: Functions, world: World, seed: number) {
  const dice = new Dice(seed);
  const drawn = dice.pick(world.classes);
  const payload = drawPayload(dice, world.classes, drawn);
  const transformOptions = drawTransformOptions(dice, world.classes);
  const options = drawValidatorOptions(dice);
  // A promise that `validateSync` does not wait for can throw later, where nobody catches it, in the original too.
  const method = dice.pick(['validate', 'validateOrReject', world.waits ? 'validate' : 'validateSync'] as const);
  const seen = new Map();
  const steps: Record<string, string> = {};
  world.calls = [];

  async function step(name: string, act: () => any, isAwaited = false) {
    let result: unknown;
    let outcome = 'throws';
    try {
      result = act();
      outcome = 'rejects';
      if (isAwaited) result = await result;
      outcome = 'gives';
    } catch (error) {
      result = error;
    }
    steps[name] = `${outcome} ${snapshot(result, seen)}`;
    return outcome === 'gives' ? result : undefined;
  }

  // Some objects are built by hand, so that the validation meets what no transformation would leave.
  const isByHand = dice.chance(0.25) && Object.prototype.toString.call(payload) === '[object Object]';
  const instance = isByHand
    ? Object.setPrototypeOf({ ...(payload as object) }, drawn.type.prototype)
    : await step('instance', () => functions.plainToInstance(drawn.type, payload, transformOptions));
  if (instance !== undefined) {
    await step('errors', () => functions[method](instance, options), true);
    await step('plain', () => functions.instanceToPlain(instance, transformOptions));
  }
  for (let tick = 0; tick < 20; tick++) await undefined;
  return { method, ...steps, afterwards: snapshot([payload, instance]), calls: world.calls } as Record<string, any>;
}

/** Makes a new constraint each time that it is asked, as a container does for a transient service. */
function containerOf(world: World) {
  return {
    get: (type: any) =>
      world.injectable.has(type) && Object.assign(new type(), { injected: (world.log('container'), 'service') }),
  };
}

// The first class that is drawn may nest another before any has a `Type`, which gets a warning.
beforeAll(() => void jest.spyOn(console, 'warn').mockImplementation());

test.each(VALIDATORS)(
  'ours and %s agree',
  async (validator) => {
    const tally = { calls: 0, compiled: 0, valid: 0, nested: 0, contexts: 0, thrown: 0 };
    let libraries!: Libraries;
    for (let index = 0; index < WORLDS; index++) {
      // The originals keep every class and constraint, and slow down with them.
      if (index % 150 === 0) libraries = loadLibraries(validator);
      emptyStorage();
      const { cv, ct, handled } = libraries;
      const dice = new Dice(SEED * 1_000_003 + index);
      const world = new World(dice, libraries);
      cv.useContainer(dice.chance(0.3) ? containerOf(world) : undefined!, { fallback: true });

      for (let call = 0; call < CALLS_IN_A_WORLD; call++) {
        if (dice.chance(0.15)) world.addProperty(dice.pick(world.classes));
        const seed = dice.below(2 ** 30);
        const theirs = await observe({ ...cv, ...ct }, world, seed);
        const before = handled.validations + handled.instances + handled.plainObjects;
        const ours = await observe(oursOf(libraries), world, seed);
        expectSame(ours, theirs, `world ${index}, call ${call}`);

        tally.calls++;
        if (handled.validations + handled.instances + handled.plainObjects === before) tally.compiled++;
        if (/^gives (undefined|Array \{length)/.test(ours.errors)) tally.valid++;
        if (/children: Array \{0/.test(ours.errors)) tally.nested++;
        if (/contexts/.test(ours.errors)) tally.contexts++;
        if (/^throws/.test(ours.instance) || /^throws/.test(ours.errors)) tally.thrown++;
      }
    }
    if (process.env.FUZZ_RUNS) console.log(validator, tally);
    // The share of calls in which no original handled any object, and then the shares of some kinds of outcome.
    expect(tally.compiled / tally.calls).toBeGreaterThan(0.7);
    for (const count of [tally.valid, tally.nested, tally.contexts, tally.thrown]) {
      expect(count / tally.calls).toBeGreaterThan(0.02);
    }
  },
  60_000 + WORLDS * 200,
);
