import { js, tryGenerating, type Code } from '../compiler/code';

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

let hasGenerated = false;

const probe = (): boolean => (hasGenerated ||= new Program().link<boolean>(js`return true;`));

/** False under `configure({ codeGeneration: false })`, and where the runtime forbids code from strings. */
export function canGenerateCode(): boolean {
  return tryGenerating(probe) === true;
}
