import { WORKLOADS } from '../workloads.mjs';
import { start, undisturbed } from './tools.mjs';

/** `peer` marks those that do the whole job. */
export const CONTENDERS = [
  { name: 'dtogate', file: 'build/contenders/dtogate.js' },
  { name: 'dtogate, 200 other DTOs', file: 'build/contenders/dtogate.js', crowd: 200 },
  { name: 'dtogate, rule strings', file: 'build/contenders/dtogate-strings.js' },
  { name: 'dtogate, rule objects', file: 'build/contenders/dtogate-objects.js' },
  { name: 'z.compile', file: 'contenders/zod-compile.mjs', peer: true },
  { name: 'z.compile, 200 other schemas', file: 'contenders/zod-compile.mjs', crowd: 200 },
  { name: 'zod', file: 'contenders/zod.mjs', peer: true },
  { name: 'valibot', file: 'contenders/valibot.mjs', peer: true },
  { name: 'VineJS', file: 'contenders/vine.mjs', peer: true },
  { name: 'class-validator', file: 'build/contenders/class-validator.js', peer: true },
  { name: 'class-validator, 200 other DTOs', file: 'build/contenders/class-validator.js', crowd: 200 },
  { name: 'Ajv (checks only)', file: 'contenders/ajv.mjs' },
  { name: 'hand-written', file: 'contenders/hand-written.mjs' },
];

/** The nanoseconds a call, by contender and workload. One process runs at a time, in interleaved rounds. */
export async function measureCalls(contenders, { rounds = 40, milliseconds = 20 } = {}) {
  const workers = [];
  const samples = Object.fromEntries(contenders.map(({ name }) => [name, {}]));
  try {
    for (const { name, file, crowd = 0 } of contenders) {
      workers.push({ name, ...start(new URL('worker.mjs', import.meta.url), [file, String(crowd)]) });
      await workers.at(-1).next();
    }
    // The first ten rounds only warm up.
    for (let round = -10; round < rounds; round++) {
      for (const workload of Object.keys(WORKLOADS)) {
        for (const { name, next } of round % 2 ? workers.toReversed() : workers) {
          const { nanoseconds } = await next({ workload, milliseconds });
          if (round >= 0 && nanoseconds) (samples[name][workload] ??= []).push(nanoseconds);
        }
      }
    }
  } finally {
    for (const { stop } of workers) stop();
  }
  const figures = (byWorkload) =>
    Object.fromEntries(Object.entries(byWorkload).map(([workload, all]) => [workload, undisturbed(all)]));
  return Object.fromEntries(Object.entries(samples).map(([name, byWorkload]) => [name, figures(byWorkload)]));
}
