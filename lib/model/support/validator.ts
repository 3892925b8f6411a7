type Call = (text: string, ...args: unknown[]) => unknown;

/** The function of a module of `validator`. Rules require theirs when a class that uses them is first compiled. */
/** The function that a CommonJS module exports. Bundlers wrap it in up to two objects. */
export function functionOf(loaded: unknown): Call {
  return typeof loaded === 'function' ? (loaded as Call) : functionOf((loaded as { default: unknown }).default);
}

/** One check of `validator` with its arguments. It fails where `validator` throws, as it does on a lone surrogate. */
export function validatorCheck(loaded: unknown, ...args: unknown[]): (text: string) => boolean {
  const check = functionOf(loaded);
  return (text) => {
    try {
      return check(text, ...args) === true;
    } catch {
      return false;
    }
  };
}
