import type { Library } from '../hardening/generate/classes';
import { placesOf } from '../hardening/generate/places';
import type { Scenario } from '../hardening/generate/plans';
import { cutOf, differenceBetween } from './differences';
import { knownFaultIn } from './known-faults';
import { runnerFor } from './outcomes';
import { isCutBySparedWork } from './spared-work';

/** Gives a function that runs one input on both engines. It tells how they differ, and which known fault is near. */
export function comparerFor(release: Library, workingTree: Library, scenario: Scenario) {
  const [runRelease, runWorkingTree] = [runnerFor(release, scenario), runnerFor(workingTree, scenario)];
  const unlimited = { ...scenario.options, limits: undefined };

  return async (input: unknown) => {
    let released = await runRelease(input);
    const current = await runWorkingTree(input);
    if (cutOf(released) && !cutOf(current) && isCutBySparedWork(released, placesOf(scenario.plan)))
      released = await runRelease(input, unlimited);

    const difference = differenceBetween(released, current, scenario);
    let fault = knownFaultIn(scenario, input, released, current);
    // The error that tells of a fault may be the one that a limit has cut off.
    if (difference === 'reaching a limit')
      fault ??= knownFaultIn(
        scenario,
        input,
        await runRelease(input, unlimited),
        await runWorkingTree(input, unlimited),
      );
    return { released, current, difference, fault };
  };
}
