/** A piece of generated source. Only the `js` tag makes one, so text from outside can never be one. */
class Code {
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  toString(): string {
    return this.#source;
  }
}

export type { Code };

/** What may stand in a `js` template. Text goes in quoted; `false` and `undefined` leave nothing. */
export type Piece = Code | string | number | false | undefined | readonly Piece[];

/** Builds source. This is the only way in which anything becomes code. */
export function js(literals: TemplateStringsArray, ...pieces: Piece[]): Code {
  let source = literals[0];
  for (let index = 0; index < pieces.length; index++) source += print(pieces[index]) + literals[index + 1];
  return new Code(source);
}

/** The pieces that are there, with `separator` between them. */
export function join(pieces: readonly Piece[], separator: Code): Code {
  const present = pieces.filter((piece) => piece !== false && piece !== undefined);
  return new Code(present.map(print).join(String(separator)));
}

function print(piece: Piece): string {
  if (piece === false || piece === undefined) return '';
  if (piece instanceof Code || typeof piece === 'number') return piece.toString();
  if (Array.isArray(piece)) return piece.map(print).filter(Boolean).join('\n');
  return JSON.stringify(String(piece));
}

let isAllowed = true;
let isForbidden = false;

/** Turns code generation off or on again, as the option `codeGeneration` asks. */
export function allowCodeGeneration(allowed: boolean): void {
  isAllowed = allowed;
}

/**
 * What `generate` makes, or `undefined` where source cannot be evaluated. A Worker allows that only while it starts, so
 * only a refusal is remembered.
 */
export function tryGenerating<Made>(generate: () => Made): Made | undefined {
  if (!isAllowed || isForbidden) return undefined;
  try {
    return generate();
  } catch (error) {
    if ((error as Error | undefined)?.name !== 'EvalError') throw error;
    isForbidden = true;
    return undefined;
  }
}
