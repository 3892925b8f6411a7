import { isStructure, mapParts } from '../model/classes/parts';
import type { Declaration } from '../model/declarations';
import { isUsersDefinition } from '../model/declarations/registry';
import { copyData } from '../model/values/copy';
import { fingerprint } from './fingerprint';

/**
 * The data in rules whose code serves every caller that writes equal rules. What one caller later does to its lists,
 * objects and dates must not reach the others.
 */
export class SharedData {
  /** The arguments of users' own rules and filters, each with its fingerprint when it was compiled. */
  readonly #borrowed = new Map<object, string>();

  /** The declaration with copies of its data. A user's rule may write to its arguments, so it keeps the originals. */
  readonly adopt = (declaration: Declaration): Declaration => {
    if (!('options' in declaration)) return copyData(declaration);
    const one = { ...declaration, options: copyData(declaration.options) } as typeof declaration;
    if (isStructure(one)) return mapParts(one, (part) => part.map(this.adopt));
    if (!isUsersDefinition(one.definition))
      return { ...one, args: copyData(one.args), settings: copyData(one.settings) };
    this.#borrow([...one.args, ...Object.values(one.settings)]);
    return one;
  };

  /** Whether the arguments that were not copied still are as they were. */
  isIntact(): boolean {
    if (this.#borrowed.size === 0) return true;
    for (const [value, print] of this.#borrowed) if (fingerprint(value) !== print) return false;
    return true;
  }

  #borrow(values: readonly unknown[]): void {
    for (const value of values)
      if (typeof value === 'object' && value !== null) this.#borrowed.set(value, fingerprint(value));
  }
}
