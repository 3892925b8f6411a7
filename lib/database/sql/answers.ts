// Plugins rename columns, and driver options turn rows into arrays, nested objects or bytes. So nothing here reads
// a column by its name, every statement selects text, and an answer of any other form is an error.
import { DefinitionError } from '../../model/errors/definition-error';

/** Every lookup statement ends with a row that holds this, so that no rows at all cannot be taken for a verdict. */
export const LAST_ROW = 0;

export function unreadable(problem: string): DefinitionError {
  return new DefinitionError(
    `the database's answer cannot be read, as ${problem}; the connection must give all rows of a statement, with ` +
      'their values unchanged (docs/integrations/orms.md has a recipe for each ORM)',
  );
}

/** The values of each row, as text or `null`. Each row must have `width` of them; `hasMore` lets others follow. */
export function readRows(answer: unknown, width: number, { hasMore = false } = {}): (string | null)[][] {
  const rows = rowsIn(answer);
  if (!Array.isArray(rows)) throw unreadable('it is no list of rows');
  return Array.from(rows, (row) => {
    const cells: (string | null)[] = [];
    for (const cell of cellsOf(row, 2)) if (cells.push(cell) === width && hasMore) break;
    if (cells.length !== width) throw unreadable(`a row has ${cells.length} values instead of ${width}`);
    return cells;
  });
}

/** Reads rows that each hold the `width` items of a JSON array. It has no brackets, or some plugins would parse it. */
export function readJsonRows(answer: unknown, width: number): (string | null)[][] {
  return readRows(
    readRows(answer, 1).map(([json]) => {
      try {
        return JSON.parse(`[${json}]`);
      } catch {
        throw unreadable("a column's description is no JSON");
      }
    }),
    width,
  );
}

/** The indexes of the lookups, out of `count`, whose numbers a statement selected. */
export function readIndexes(answer: unknown, count: number): Set<number> {
  const indexes = new Set<number>();
  for (const [text] of readRows(answer, 1)) {
    const index = /^\d+$/.test(text ?? '') ? Number(text) - 1 : Infinity;
    if (index >= count || indexes.has(index)) throw unreadable('a row holds what the statement did not select');
    indexes.add(index);
  }
  if (!indexes.delete(LAST_ROW - 1)) throw unreadable('rows are missing');
  return indexes;
}

function rowsIn(answer: unknown): unknown {
  if (!Array.isArray(answer)) return (answer as { rows?: unknown } | null | undefined)?.rows;
  const hasFields = answer.length === 2 && Array.isArray(answer[1]) && answer[1][0]?.columnType !== undefined;
  return hasFields ? answer[0] : answer;
}

/** `depth` is how far values may be nested: in a row, and there in an object for their table. */
function* cellsOf(value: unknown, depth: number): Generator<string | null> {
  if (value === null || typeof value === 'string') yield value;
  else if (typeof value === 'number' || typeof value === 'bigint') yield String(value);
  else if (ArrayBuffer.isView(value)) yield Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString();
  else if (typeof value !== 'object' || depth === 0) throw unreadable('a row holds something other than text');
  else for (const inner of Object.values(value)) yield* cellsOf(inner, depth - 1);
}
