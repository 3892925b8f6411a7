const TAKEN = new Set(['taken@example.com']);

/** The async rule of every contender. It answers at once, so that the time measured is the library's. */
export async function isFree(email: string): Promise<boolean> {
  return !TAKEN.has(email);
}
