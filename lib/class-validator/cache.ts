import { Watch } from './watch';

/** What is compiled for each class under one set of options. It is made again when the class's metadata changes. */
export class ClassCache<Type extends object, Compiled> {
  readonly #entries = new WeakMap<Type, { compiled: Compiled; watch: Watch; call: number }>();

  constructor(readonly compile: (type: Type, watch: Watch, previous?: Compiled) => Compiled) {}

  /** `call` numbers the call of the public function, so that a list of a thousand items looks for changes once. */
  get(type: Type, call: number): Compiled {
    const entry = this.#entries.get(type);
    if (entry !== undefined && (entry.call === call || !entry.watch.hasChanged())) {
      entry.call = call;
      return entry.compiled;
    }
    const watch = new Watch();
    const compiled = this.compile(type, watch, entry?.compiled);
    this.#entries.set(type, { compiled, watch, call });
    return compiled;
  }
}

/** Groups may come from a request, so the sets of options that get code of their own must not grow without end. */
const MOST_VARIANTS = 256;

/** One value for each set of options that changes the generated code. */
export class Variants<T> {
  readonly #known = new Map<string | number, T>();

  /** Gives `undefined` for a new key when there is no room left. */
  get(key: string | number, make: () => T): T | undefined {
    let variant = this.#known.get(key);
    if (variant === undefined && this.#known.size < MOST_VARIANTS) this.#known.set(key, (variant = make()));
    return variant;
  }
}

/** Whether an option, such as `groups`, is absent or a list of strings, which can be part of a key. */
export function isAbsentOrTexts(list: unknown): list is string[] | undefined {
  return list === undefined || (Array.isArray(list) && list.every((item) => typeof item === 'string'));
}
