import { refuse } from '../../model/errors/definition-error';
import type { Contract } from './contract';
import type { ValidatedParts } from './types';

const PASSED: unique symbol = Symbol('dtogate.passed');

/** The contracts that a request passed in one middleware, and the clean values of all their parts, in order. */
interface Passed {
  readonly applied: readonly { readonly contract: Contract }[];
  readonly values: readonly unknown[];
  readonly earlier: Passed | undefined;
}

type Marked = { [PASSED]?: Passed };

/** Notes on Node's request what it has passed, for `partsPassed`. */
export function notePassed(req: Marked & object, applied: Passed['applied'], values: Passed['values']): void {
  req[PASSED] = { applied, values, earlier: req[PASSED] };
}

/** The clean parts that these very rules gave. Their type is made from the rules, so other results must not stand in. */
export function partsPassed(req: Marked & object, rules: unknown): ValidatedParts {
  for (let passed = req[PASSED]; passed; passed = passed.earlier) {
    const { applied, values } = passed;
    let start = 0;
    for (const { contract } of applied) {
      if (contract.written === rules)
        return Object.fromEntries(contract.parts.map(({ source }, index) => [source, values[start + index]]));
      start += contract.parts.length;
    }
  }
  return refuse(
    'validated()',
    'this request has not passed these rules; give it the same object as validate() or the route table has, ' +
      "in a handler that runs after that middleware, and under onError: 'collect' look at validationErrors first",
  );
}
