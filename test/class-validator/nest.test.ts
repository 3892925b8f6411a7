// Generated classes and payloads through our pipe and Nest's. test/nest/versions compares them over HTTP.
import { World } from './generate/classes';
import { Dice } from './generate/dice';
import { drawPayload, drawTransformOptions, drawValidatorOptions } from './generate/inputs';
import { expectSame, snapshot } from './generate/snapshot';
import { emptyStorage, loadLibraries } from './libraries';

const WORLDS = Number(process.env.FUZZ_RUNS ?? 80);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

const libraries = loadLibraries();
const Theirs = require('@nestjs/common').ValidationPipe;
const Ours = require('dtogate/class-validator/nest').ValidationPipe;

async function observe(Pipe: any, world: World, seed: number) {
  const dice = new Dice(seed);
  const drawn = dice.pick(world.classes);
  const payload = drawPayload(dice, world.classes, drawn);
  const pipe = new Pipe({
    ...drawValidatorOptions(dice),
    transform: dice.chance(0.5),
    transformOptions: drawTransformOptions(dice, world.classes),
    exceptionFactory: (errors: unknown) => errors,
  });
  world.calls = [];
  const outcome = await pipe.transform(payload, { type: 'body', metatype: drawn.type }).then(
    (value: unknown) => ({ value }),
    (error: unknown) => ({ error }),
  );
  for (let tick = 0; tick < 20; tick++) await undefined;
  return { outcome: snapshot([outcome, payload]), calls: world.calls };
}

test(
  "the pipe and Nest's agree",
  async () => {
    jest.spyOn(console, 'warn').mockImplementation();
    let accepted = 0;
    for (let index = 0; index < WORLDS; index++) {
      emptyStorage();
      const dice = new Dice(SEED * 2_000_003 + index);
      const world = new World(dice, libraries);
      // The pipe runs the constructor of a mapped type once, to learn whether it comes from a dtogate class.
      for (const { type } of world.classes) await new Ours().transform(0, { type: 'custom', metatype: type });
      for (let call = 0; call < 8; call++) {
        const seed = dice.below(2 ** 30);
        const theirs = await observe(Theirs, world, seed);
        expectSame(await observe(Ours, world, seed), theirs, `world ${index}, call ${call}`);
        if (theirs.outcome.startsWith('Array {0: Object {value')) accepted++;
      }
    }
    expect(accepted).toBeGreaterThan(WORLDS / 4);
  },
  60_000 + WORLDS * 200,
);

describe("Nest's guards", () => {
  const { cv, ct } = libraries;
  function declare() {
    class Folder {
      @cv.ValidateNested() @ct.Type(() => Folder) inner?: Folder[];
      @cv.Allow() content?: unknown;
    }
    return { type: 'body', metatype: Folder };
  }

  test('bytes fail where an object is expected, and pass elsewhere', async () => {
    const metadata = declare();
    const bytes = Buffer.from('a');
    await expect(new Ours().transform({ inner: [{ inner: [bytes] }] }, metadata)).rejects.toMatchObject({
      response: { message: ['inner.0.inner.nested property inner must be either object or array'] },
    });
    await expect(new Ours().transform({ content: bytes }, metadata)).resolves.toEqual({ content: bytes });
  });

  test('gaps are closed and prototype keys deleted, however deep', async () => {
    const wrap = (value: unknown, depth: number) => (depth === 0 ? value : wrap({ content: value }, depth - 1));
    for (const depth of [1, 100]) {
      const sent = wrap(Object.assign([], { 5: JSON.parse('{"__proto__":1,"a":2}') }), depth);
      expect(JSON.stringify(await new Ours().transform(sent, declare()))).toBe(JSON.stringify(wrap([{ a: 2 }], depth)));
    }
  });
});
