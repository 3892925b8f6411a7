/** What this engine throws when its stack is full. Engines differ, and none has a class for just that. */
let specimen: Error | undefined;

export function isStackOverflow(thrown: unknown): boolean {
  specimen ??= overflow();
  const { name, message } = (thrown ?? {}) as Partial<Error>;
  return name === specimen.name && message === specimen.message;
}

function overflow(): Error {
  try {
    return overflow();
  } catch (error) {
    return error as Error;
  }
}
