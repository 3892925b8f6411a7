import { isDate, isRecord } from '../values/kinds';
import { contentsOf } from './contents';

/** V8 hashes a much longer string by its length alone, so many of them would make a `Map` quadratic. */
const CHUNK = 8192;

/** A list or an object whose contents are being numbered. */
interface Frame {
  readonly container: object;
  /** `undefined` for a list. */
  readonly keys: readonly string[] | undefined;
  readonly values: readonly unknown[];
  readonly ids: number[];
}

/**
 * Numbers values so that two get the same number when they are strictly and deeply equal. The time is linear,
 * and a value may be of any depth or hold itself, since filters and references see input that was not checked.
 */
export class Identities {
  readonly #bySignature = new Map<string, number>();
  readonly #byReference = new Map<unknown, number>();
  readonly #ignoreCase: boolean;
  #count = 0;

  constructor(ignoreCase = false) {
    this.#ignoreCase = ignoreCase;
  }

  of(value: unknown): number {
    const open: Frame[] = [];
    let id = this.#enter(value, open);
    for (let frame = open.at(-1); frame; frame = open.at(-1)) {
      if (id !== undefined) frame.ids.push(id);
      const isComplete = frame.ids.length === frame.values.length;
      id = isComplete ? this.#leave(open) : this.#enter(frame.values[frame.ids.length], open);
    }
    return id as number;
  }

  /** The value's number, unless its contents must be numbered first. */
  #enter(value: unknown, open: Frame[]): number | undefined {
    if (typeof value === 'string') return this.#intern(`"${this.#ignoreCase ? value.toLowerCase() : value}`);
    if (typeof value === 'bigint') return this.#intern(`n${value.toString(16)}`);
    if (typeof value !== 'symbol' && Object(value) !== value) return this.#intern(`=${value}`);
    if (isDate(value)) return this.#intern(`@${value.getTime()}`);
    const known = this.#byReference.get(value);
    if (known !== undefined) return known;

    // Until its contents are numbered, and for good if it has none to compare, it equals only itself.
    const id = this.#count++;
    this.#byReference.set(value, id);
    if (Array.isArray(value)) open.push({ container: value, keys: undefined, values: value, ids: [] });
    else if (isRecord(value)) {
      const contents = contentsOf(value);
      const keys = Object.keys(contents).sort();
      open.push({ container: value, keys, values: keys.map((key) => contents[key]), ids: [] });
    } else return id;
    return undefined;
  }

  #leave(open: Frame[]): number {
    const { container, keys, ids } = open.pop() as Frame;
    const id = this.#intern(keys ? `{${ids.join()}${JSON.stringify(keys)}` : `[${ids.join()}`);
    this.#byReference.set(container, id);
    return id;
  }

  #intern(signature: string): number {
    if (signature.length > CHUNK) {
      const chunks: number[] = [];
      for (let at = 0; at < signature.length; at += CHUNK - 1) {
        chunks.push(this.#intern(`+${signature.slice(at, at + CHUNK - 1)}`));
      }
      return this.#intern(`*${chunks.join()}`);
    }
    let id = this.#bySignature.get(signature);
    if (id === undefined) this.#bySignature.set(signature, (id = this.#count++));
    return id;
  }
}

/** Whether a part of an item that failed is sure to be all that was sent for it. */
export function isWhole(part: unknown): boolean {
  return part !== undefined && !Array.isArray(part) && !isRecord(part);
}
