// The files and the database that the tables' examples use.
import type { DatabaseAdapter } from 'dtogate/database';
import { png } from '../files/support';

/** A file, with the words for it in the reference. */
export class Sample extends File {
  constructor(
    name: string,
    content: string | Uint8Array,
    readonly description: string,
  ) {
    super([content], name);
  }
}

export const pngFile = (name: string, width = 400, height = 400) =>
  new Sample(name, png(width, height), `a PNG image of ${width} × ${height}`);

export const pdfFile = (name: string) => new Sample(name, '%PDF-1.4\n1 0 obj\n<<>>\nendobj\n', 'a PDF');

export const textFile = (name: string, kilobytes = 1) =>
  new Sample(name, 'a'.repeat(kilobytes * 1024), `${kilobytes} KB of text`);

export const TABLES: Record<string, Record<string, unknown>[]> = {
  users: [{ id: 1, email: 'ann@example.com' }],
  products: [{ id: 7, name: 'Teapot' }],
};

export const database: DatabaseAdapter = {
  lookUp: async ({ table, lookups }) =>
    lookups.map(({ match }) =>
      TABLES[table].some((row) => Object.entries(match).every(([column, value]) => row[column] === value)),
    ),
};
