const BRAND = Symbol.for('dtogate.DefinitionError');

/** What is known of the errors that `refuse` threw, so that nothing need be read from their text. */
const details = new WeakMap<DefinitionError, { readonly where: string; readonly isProvisional: boolean }>();

/** A mistake in a declaration or in a call's options: the programmer's fault, never the client's. */
export class DefinitionError extends Error {
  static {
    Object.defineProperties(this.prototype, {
      name: { value: 'DefinitionError', writable: true, configurable: true },
      [BRAND]: { value: true },
    });
  }

  /** Also recognises an error from another installed copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== DefinitionError) return super[Symbol.hasInstance](value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

/** Throws a `DefinitionError` for the declaration at `where`, such as `User.email`. */
export function refuse(where: string, problem: string): never {
  throw errorAt(where, problem, false);
}

/** As `refuse`, for a mistake that may be none once the class is within another, or once every module has loaded. */
export function refuseForNow(where: string, problem: string): never {
  throw errorAt(where, problem, true);
}

/** Whether `refuseForNow` threw this. */
export function mayResolveLater(error: DefinitionError): boolean {
  return details.get(error)?.isProvisional ?? false;
}

/** Whether an error names this declaration, or one within it. */
export function isMistakeIn(error: DefinitionError, where: string): boolean {
  return details.get(error)?.where.startsWith(where) ?? false;
}

function errorAt(where: string, problem: string, isProvisional: boolean): DefinitionError {
  const error = new DefinitionError(`${where}: ${problem}`);
  details.set(error, { where, isProvisional });
  return error;
}
