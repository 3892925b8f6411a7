import { js, type Code } from '../compiler/code';

/** The values that one generated function refers to, and the making of that function. */
export class Program {
  readonly #values: unknown[] = [];

  /** The name under which generated code finds a value. */
  constant(value: unknown): Code {
    const known = this.#values.indexOf(value);
    return js`c${known < 0 ? this.#values.push(value) - 1 : known}`;
  }

  /** Runs `body`, which returns the generated function. */
  link<T>(body: Code): T {
    const constants = this.#values.map((_, index) => js`const c${index} = values[${index}];`);
    // eslint-disable-next-line no-new-func -- The source comes from the `js` tag, which quotes all text.
    return new Function('values', String(js`'use strict';\n${constants}\n${body}`))(this.#values) as T;
  }
}

let isAllowed: boolean | undefined;

/** False under `--disallow-code-generation-from-strings`, or a content security policy to that effect. */
export function canGenerateCode(): boolean {
  try {
    return (isAllowed ??= new Program().link<boolean>(js`return true;`));
  } catch {
    return (isAllowed = false);
  }
}
