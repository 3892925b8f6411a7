import { start, undisturbed } from './tools.mjs';

export const RESPONSES = { account: 'an account', accounts: '100 accounts', order: 'order, 20 lines' };

/** The nanoseconds a call of `serialize` and of `instanceToPlain`, by workload, in interleaved rounds. */
export async function measureResponses(rounds, milliseconds = 20) {
  const workers = ['serialize', 'instanceToPlain'].map((name) => ({
    name,
    samples: {},
    ...start(new URL('../build/measures/serializer.js', import.meta.url), [name]),
  }));
  try {
    await Promise.all(workers.map(({ next }) => next()));
    // The first ten rounds only warm up.
    for (let round = -10; round < rounds; round++) {
      for (const name of Object.keys(RESPONSES)) {
        for (const { next, samples } of round % 2 ? workers.toReversed() : workers) {
          const { nanoseconds } = await next({ name, milliseconds });
          if (round >= 0) (samples[name] ??= []).push(nanoseconds);
        }
      }
    }
  } finally {
    for (const { stop } of workers) stop();
  }
  return Object.fromEntries(
    workers.map(({ name, samples }) => [name, Object.values(samples).map((times) => undisturbed(times))]),
  );
}
