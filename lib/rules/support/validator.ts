type Check = (text: string, ...args: unknown[]) => unknown;

/** One check of `validator`, loaded when a class that uses it is first compiled. It fails where `validator` throws. */
export function validatorCheck(load: () => unknown, ...args: unknown[]): (text: string) => boolean {
  const loaded = load() as Check | { default: Check };
  const check = typeof loaded === 'function' ? loaded : loaded.default;
  return (text) => {
    try {
      return check(text, ...args) === true;
    } catch {
      return false;
    }
  };
}
