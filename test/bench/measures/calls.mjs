import { start, undisturbed } from './tools.mjs';

/** These run class-validator's own DTOs. The chart leaves them out. */
const withAndWithoutCrowd = (id, name, file) =>
  [
    { id, name },
    { id: `${id}-200`, name: `${name}, 200 other DTOs`, crowd: 200 },
  ].map((one) => ({ ...one, file: `build/contenders/${file}.js`, runsOldDtos: true }));

/** `id` is the name on the command line. `peer` marks those that do the whole job. */
export const CONTENDERS = [
  { id: 'dtogate', name: 'dtogate', file: 'build/contenders/dtogate.js' },
  { id: 'dtogate-200', name: 'dtogate, 200 other DTOs', file: 'build/contenders/dtogate.js', crowd: 200 },
  { id: 'strings', name: 'dtogate, rule strings', file: 'build/contenders/dtogate-strings.js' },
  { id: 'objects', name: 'dtogate, rule objects', file: 'build/contenders/dtogate-objects.js' },
  { id: 'interpreted', name: 'dtogate, interpreted', file: 'contenders/dtogate-interpreted.mjs' },
  { id: 'zod-jitless', name: 'zod, jitless', file: 'contenders/zod-jitless.mjs' },
  { id: 'z.compile', name: 'z.compile', file: 'contenders/zod-compile.mjs', peer: true },
  { id: 'z.compile-200', name: 'z.compile, 200 other schemas', file: 'contenders/zod-compile.mjs', crowd: 200 },
  { id: 'arktype', name: 'ArkType', file: 'contenders/arktype.mjs', peer: true },
  { id: 'zod', name: 'zod', file: 'contenders/zod.mjs', peer: true },
  { id: 'valibot', name: 'valibot', file: 'contenders/valibot.mjs', peer: true },
  { id: 'vine', name: 'VineJS', file: 'contenders/vine.mjs', peer: true },
  { id: 'class-validator', name: 'class-validator', file: 'build/contenders/class-validator.js', peer: true },
  {
    id: 'class-validator-200',
    name: 'class-validator, 200 other DTOs',
    file: 'build/contenders/class-validator.js',
    crowd: 200,
  },
  ...withAndWithoutCrowd('compiled', 'dtogate/class-validator', 'class-validator-compiled'),
  ...withAndWithoutCrowd('nest', "Nest's pipe", 'nest'),
  ...withAndWithoutCrowd('nest-compiled', 'dtogate/class-validator/nest', 'nest-compiled'),
  { id: 'ajv', name: 'Ajv (checks only)', file: 'contenders/ajv.mjs' },
  { id: 'hand', name: 'hand-written', file: 'contenders/hand-written.mjs' },
];

/** The nanoseconds a call, by contender and workload. One process runs at a time, in interleaved rounds. */
export async function measureCalls(contenders, workloads, rounds, milliseconds = 20) {
  const workers = [];
  const samples = Object.fromEntries(contenders.map(({ name }) => [name, {}]));
  try {
    for (const { name, file, crowd = 0 } of contenders) {
      workers.push({ name, ...start(new URL('worker.mjs', import.meta.url), [file, String(crowd), ...workloads]) });
      await workers.at(-1).next();
    }
    // The first ten rounds only warm up.
    for (let round = -10; round < rounds; round++) {
      for (const workload of workloads) {
        for (const { name, next } of round % 2 ? workers.toReversed() : workers) {
          const { nanoseconds } = await next({ workload, milliseconds });
          if (round >= 0 && nanoseconds) (samples[name][workload] ??= []).push(nanoseconds);
        }
      }
    }
    for (const { next } of workers) await next({ isLast: true });
  } finally {
    for (const { stop } of workers) stop();
  }
  const figures = (byWorkload) =>
    Object.fromEntries(Object.entries(byWorkload).map(([workload, all]) => [workload, undisturbed(all)]));
  return Object.fromEntries(Object.entries(samples).map(([name, byWorkload]) => [name, figures(byWorkload)]));
}
