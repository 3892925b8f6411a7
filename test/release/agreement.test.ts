import fc from 'fast-check';
import * as workingTree from 'dtogate';
import type { Library } from '../hardening/generate/classes';
import { scenarios } from '../hardening/generate/scenarios';
import { check } from '../support/properties';
import { comparerFor } from './compare';
import { describeOutcome } from './outcomes';

const release: Library = require('first-release');

test('generated classes give what they gave in the first release, but for its known faults', async () => {
  expect(release.validateClass).not.toBe(workingTree.validateClass);
  const counts: Record<string, number> = {};
  const count = (what: string) => (counts[what] = (counts[what] ?? 0) + 1);

  await check(
    fc.asyncProperty(scenarios({ everyCall: true }), async (scenario) => {
      const compare = comparerFor(release, workingTree, scenario);
      for (const input of scenario.inputs) {
        const { released, current, difference, fault } = await compare(input);
        if (difference && !fault) {
          throw new Error(
            `They differ in ${difference}\nThe release: ${describeOutcome(released)}\nThe working tree: ${describeOutcome(current)}`,
          );
        }
        count('inputs');
        count(released.thrown ? 'thrown' : released.errors ? 'invalid' : 'valid');
        if (released.thrown && !released.thrown.startsWith('DefinitionError')) throw new Error(released.thrown);
        if (fault) count('near a known fault');
        if (difference) count(`differ, as ${fault}`);
      }
    }),
    1500,
  );

  process.stdout.write(
    Object.entries(counts)
      .sort()
      .map(([what, times]) => `${`${times}`.padStart(7)} ${what}\n`)
      .join(''),
  );
  // Agreement says little if few inputs are valid, or if most would be excused.
  expect(counts.valid / counts.inputs).toBeGreaterThan(1 / 3);
  expect(counts.invalid / counts.inputs).toBeGreaterThan(1 / 4);
  expect((counts['near a known fault'] ?? 0) / counts.inputs).toBeLessThan(1 / 4);
});
