// Tells class-validator's own decorators from a user's of the same name.
import { IsOptional, type ValidationArguments, type ValidatorConstraintInterface } from 'class-validator';
import { traceCall } from './call-site';
import { declareAside, type Declaration } from './original';
import type { Shortcut } from './shortcuts';

/** Where the test of each built-in decorator reads its arguments. */
const sites = new Map<Shortcut, string | undefined>();

/** Stands for a constraint that has the name of a built-in one, and learns from its first call whether it is that one. */
export class Candidate {
  /**
   * Whether the shortcut may be taken. That waits until the constraint has passed a value, for by then it has done what
   * it does only once: `validator` writes its defaults into the user's options, or throws if those are frozen.
   */
  isProven = false;
  #isBuiltIn: boolean | undefined;

  constructor(
    readonly constraint: ValidatorConstraintInterface,
    readonly shortcut: Shortcut,
  ) {}

  validate(value: unknown, args: ValidationArguments): unknown {
    const answer = this.#isBuiltIn === undefined ? this.#identify(value, args) : this.constraint.validate(value, args);
    if (answer === true && this.#isBuiltIn) this.isProven = true;
    return answer;
  }

  #identify(value: unknown, args: ValidationArguments): unknown {
    this.#isBuiltIn = false;
    const { answer, site } = traceCall(this.constraint, value, args);
    this.#isBuiltIn = site !== undefined && site === siteOf(this.shortcut);
    return answer;
  }
}

function siteOf(shortcut: Shortcut): string | undefined {
  if (!sites.has(shortcut)) {
    const { constraintCls, constraints } = declareAside(shortcut.sample());
    const constraint = new (constraintCls as new () => ValidatorConstraintInterface)();
    sites.set(shortcut, traceCall(constraint, undefined, { constraints } as ValidationArguments).site);
  }
  return sites.get(shortcut);
}

let optional: Declaration | undefined;

/** Whether a condition is that of `IsOptional`, and reads the property `key`. */
export function isOptional({ name, constraints: [condition] }: Declaration, key: string): boolean {
  optional ??= declareAside(IsOptional());
  // `ValidateIf` gives its declaration no name, and nor did `IsOptional` in early versions.
  if (name === undefined || name !== optional.name || typeof condition !== 'function') return false;
  if (String(condition) !== String(optional.constraints[0])) return false;
  // A declaration that was copied to another property still reads the first.
  return condition({ __proto__: null, [key]: true }) === true;
}
