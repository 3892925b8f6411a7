import { DefinitionError } from '../../model/errors/definition-error';

/**
 * Runs SQL that is given as to a template tag: the pieces of its text, and the values to bind between them.
 * It gives the rows, or a promise of them: as an array, as `{ rows }`, or as the `[rows, fields]` of `mysql2`.
 */
export type SqlTag = (strings: TemplateStringsArray, ...values: string[]) => unknown;

/** Marks the place of a parameter in SQL. Unlike `?` and `$1`, it cannot be part of a quoted name. */
export const PARAMETER = '\0';

/** SQL with one `PARAMETER` for each of its parameters, in their order. */
export interface Statement {
  readonly sql: string;
  readonly parameters: unknown[];
}

/** Gives whatever the driver answers. The functions of `answers.ts` check and read it. */
export type Run = (statement: Statement) => Promise<unknown>;

/** The SQL as a driver takes it. `placeholder` is given each parameter's position, counted from 1. */
export function withPlaceholders(statement: Statement, placeholder: (position: number) => string): string {
  return piecesOf(statement).reduce((sql, piece, position) => sql + placeholder(position) + piece);
}

/** Runs statements through a tag. Their parameters must be text, which is the one type that no ORM converts. */
export function tagRunner(tag: SqlTag): Run {
  return async (statement) => {
    const pieces = piecesOf(statement);
    return tag(Object.assign([...pieces], { raw: pieces }), ...(statement.parameters as string[]));
  };
}

function piecesOf({ sql, parameters }: Statement): string[] {
  const pieces = sql.split(PARAMETER);
  if (pieces.length === parameters.length + 1) return pieces;
  throw new DefinitionError('the name of a table or a column may not hold a NUL');
}
