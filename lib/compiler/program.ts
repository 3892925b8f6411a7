import { DefinitionError } from '../model/errors/definition-error';
import type { UnknownKeysPolicy } from '../model/declarations';
import type { Complaint } from '../model/shapes';
import { js, type Code } from './code';
import { Failure } from '../messages/failure';

/** The options that change the generated code. */
export interface Mode {
  /** Whether the input is text, to be converted to each field's kind. */
  readonly text: boolean;
  readonly partial: boolean | 'deep';
  readonly bail: boolean;
  /** The call's own choice, which wins over that of a class. */
  readonly unknownKeys: UnknownKeysPolicy | undefined;
  readonly defaultUnknownKeys: UnknownKeysPolicy;
  /** Headers and cookies are never refused as unknown, and headers are read in lower case. */
  readonly carrier: 'headers' | 'cookies' | undefined;
}

/** The source of one validator while it is written, and the values that it refers to. */
export class Program {
  /** The functions written so far, by what they walk and how. */
  readonly walkers = new Map<object, Map<string, Code>>();
  /** Whether the code writes `run.path`. */
  usesPath = false;
  readonly #constants = new Map<unknown, Code>();
  readonly #declarations: Code[] = [];
  #names = 0;

  /** `isLate` says that the code is for a `LateRun`, and must tell it where the walk is. */
  constructor(
    readonly mode: Mode,
    readonly isLate: boolean,
  ) {}

  /** A fresh identifier. */
  name(prefix: Code): Code {
    return js`${prefix}${this.#names++}`;
  }

  /** An identifier for a value, which is handed over by reference and never printed. */
  constant(value: unknown): Code {
    if (!this.#constants.has(value)) this.#constants.set(value, this.name(js`c`));
    return this.#constants.get(value) as Code;
  }

  failure(complaint: Complaint): Code {
    return this.constant(new Failure(complaint));
  }

  /** Adds a function beside the entry point. */
  declare(declaration: Code): void {
    this.#declarations.push(declaration);
  }

  /** Evaluates the source, and returns the function that `entry` is. */
  build<Entry>(entry: Code): Entry {
    const constants = [...this.#constants.values()].map((name, index) => js`const ${name} = constants[${index}];`);
    const source = js`'use strict';\n${constants}\n${this.#declarations}\nreturn ${entry};`;
    return createFunction(String(source))([...this.#constants.keys()]) as Entry;
  }
}

function createFunction(source: string): (constants: unknown[]) => unknown {
  try {
    return new Function('constants', source) as (constants: unknown[]) => unknown;
  } catch (cause) {
    if ((cause as Error).name !== 'EvalError') throw cause;
    throw new DefinitionError(
      'dtogate compiles each class to a function, but code generation from strings is forbidden here; ' +
        "run without --disallow-code-generation-from-strings, or allow 'unsafe-eval'",
      { cause },
    );
  }
}
