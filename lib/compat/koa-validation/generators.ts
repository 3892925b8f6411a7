import { types } from 'node:util';
import { isTable } from '../support/mistakes';

/** What a function returned, once it is done. A generator is run as Koa 1 runs it. */
export async function settle(result: unknown): Promise<unknown> {
  if (!types.isGeneratorObject(result)) return result;
  let step = result.next();
  while (!step.done) {
    step = await waitFor(step.value).then(
      (value) => result.next(value),
      (error) => result.throw(error),
    );
  }
  return step.value;
}

/** A generator may yield a promise, a generator, a function that takes a callback, or a list or an object of those. */
async function waitFor(yielded: unknown): Promise<unknown> {
  if (types.isGeneratorFunction(yielded)) return settle(yielded());
  if (typeof yielded === 'function') {
    return new Promise((resolve, reject) =>
      yielded((error: unknown, ...values: unknown[]) =>
        error ? reject(error) : resolve(values.length > 1 ? values : values[0]),
      ),
    );
  }
  if (Array.isArray(yielded)) return Promise.all(yielded.map(waitFor));
  if (!isTable(yielded) || 'then' in yielded || yielded.constructor?.name !== 'Object') return settle(yielded);
  const entries = Object.entries(yielded).map(async ([key, value]) => [key, await waitFor(value)]);
  return Object.fromEntries(await Promise.all(entries));
}

/** A promise that a generator can also wait for with `yield*`. */
export function delegable(promise: Promise<void>): Promise<void> {
  return Object.assign(promise, {
    *[Symbol.iterator]() {
      yield promise;
    },
  });
}
