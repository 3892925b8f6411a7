import fc from 'fast-check';

/** Runs a property, seeded and quick. FUZZ_RUNS and FUZZ_SEED give a longer or another run. */
export function check(property: fc.IRawProperty<any>, runs = 300): void | Promise<void> {
  return fc.assert(property, {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: Number(process.env.FUZZ_RUNS ?? runs),
  });
}
