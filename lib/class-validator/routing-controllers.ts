// routing-controllers has no setting for another validator. Its two steps for a parameter stay as they are, and the
// one call that each makes to an original is taken over.
import { Validator, type ValidatorOptions } from 'class-validator';
import { interceptTransformer } from './transformation/intercept';
import { finishOrReject } from './validation';
import { startRun } from './validation/start';

type Step = (this: unknown, ...args: unknown[]) => unknown;

let isInstalled = false;
/** True from the start of a step until its call, so that calls from the application's own code are left alone. */
let isExpected = false;

/**
 * Compiles the classes of routing-controllers' own `@Body()`, `@QueryParams()` and their kin. The responses stay the
 * same. Call it once, at start-up; it holds for every server of the process.
 */
export function useCompiledValidation(): void {
  if (isInstalled) return;
  isInstalled = true;
  const steps: Record<string, Step> = require('routing-controllers/cjs/ActionParameterHandler').ActionParameterHandler
    .prototype;
  for (const name of ['transformValue', 'validateValue']) steps[name] = expectCall(steps[name]);
  interceptTransformer(claim);

  const validateOrReject = Validator.prototype.validateOrReject as Step;
  Validator.prototype.validateOrReject = function (this: Validator, ...args: unknown[]) {
    const run = claim() && startRun(args[1] as ValidatorOptions, false);
    return run ? finishOrReject(run, args[0] as object) : (validateOrReject.apply(this, args) as Promise<void>);
  };
}

function expectCall(step: Step): Step {
  return function (...args) {
    isExpected = true;
    try {
      return step.apply(this, args);
    } finally {
      isExpected = false;
    }
  };
}

function claim(): boolean {
  const wasExpected = isExpected;
  isExpected = false;
  return wasExpected;
}
