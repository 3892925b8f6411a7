const BRAND = Symbol.for('dtogate.DefinitionError');

const provisional = new WeakSet<object>();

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
  throw new DefinitionError(`${where}: ${problem}`);
}

/** As `refuse`, for a mistake that may be none once the class is within another, or once every module has loaded. */
export function refuseForNow(where: string, problem: string): never {
  const error = new DefinitionError(`${where}: ${problem}`);
  provisional.add(error);
  throw error;
}

/** Whether `refuseForNow` threw this. */
export function mayResolveLater(error: DefinitionError): boolean {
  return provisional.has(error);
}
