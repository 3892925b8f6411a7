import { types } from 'node:util';

/** A value, or a promise of it. Most requests need no waiting, and so should pay for no promise. */
export type Eventual<Value> = Value | Promise<Value>;

export function isPending<Value>(value: Eventual<Value>): value is Promise<Value> {
  return typeof (value as Partial<Promise<Value>> | undefined)?.then === 'function' && types.isPromise(value);
}

/** Goes on with a value: at once if it is there. */
export function then<Value, Next>(value: Eventual<Value>, next: (value: Value) => Eventual<Next>): Eventual<Next> {
  return isPending(value) ? value.then(next) : next(value);
}

/** Starts the work on each item, and gives all the results. */
export function all<Item, Result>(items: readonly Item[], work: (item: Item) => Eventual<Result>): Eventual<Result[]> {
  const results: Eventual<Result>[] = [];
  try {
    for (const item of items) results.push(work(item));
  } catch (error) {
    if (!results.some(isPending)) throw error;
    // What has started may still fail, and somebody must be listening then.
    results.push(Promise.reject(error));
  }
  return results.some(isPending) ? Promise.all(results) : (results as Result[]);
}
