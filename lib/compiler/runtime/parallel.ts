/** Runs jobs, at most `limit` at once. After one throws no more start, and it is rethrown once the others have ended. */
export async function inParallel(jobs: readonly (() => Promise<unknown>)[], limit: number): Promise<void> {
  const thrown: unknown[] = [];
  let next = 0;
  async function work(): Promise<void> {
    try {
      while (next < jobs.length && thrown.length === 0) await jobs[next++]();
    } catch (error) {
      thrown.push(error);
    }
  }
  await Promise.all(Array.from({ length: Math.min(limit, jobs.length) }, work));
  if (thrown.length > 0) throw thrown[0];
}
