import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';

/** How the reader departs from the original: it refuses more, it accepts more, or it gives another result. */
export type Side = 'refuses' | 'accepts' | 'changes';

/** By their names in the docs: which way each difference goes, and the only cases that it may explain. */
export type Differences<Case> = Record<string, Partial<Record<Side, (one: Case) => unknown>>>;

export const pageOf = (library: string) =>
  readFileSync(join(__dirname, `../../../docs/migrating/${library}.md`), 'utf8');

/** Counts the cases, and holds each one in which the two disagree against the list. */
export class Comparison<Case> {
  readonly #library: string;
  readonly #differences: Differences<Case>;
  readonly #seen = new Set<string>();
  readonly #unexplained = new Set<string>();
  readonly #counts = { bothAccept: 0, bothRefuse: 0, refuses: 0, accepts: 0, changes: 0 };

  constructor(library: string, differences: Differences<Case>) {
    this.#library = library;
    this.#differences = differences;
  }

  /** `isSame` says whether the results agree, where the verdicts do. */
  add(one: Case, theyAccept: boolean, weAccept: boolean, isSame = true): void {
    if (theyAccept === weAccept && isSame) return void this.#counts[weAccept ? 'bothAccept' : 'bothRefuse']++;
    const side: Side = theyAccept === weAccept ? 'changes' : weAccept ? 'accepts' : 'refuses';
    this.#counts[side]++;
    // Only the first counts, so that no entry occurs merely in the shadow of another.
    const name = Object.keys(this.#differences).find((key) => this.#differences[key][side]?.(one));
    if (name) this.#seen.add(`${name}: ${side}`);
    else this.#unexplained.add(`${side} ${inspect(one, { depth: 6, breakLength: Infinity, compact: true })}`);
  }

  /** Declares the tests. `compare` adds the cases. */
  test(compare: () => unknown): void {
    const listed = Object.entries(this.#differences).flatMap(([name, sides]) =>
      Object.keys(sides).map((side) => `${name}: ${side}`),
    );

    test('every difference is on the list, and all that is on the list occurs', async () => {
      await compare();
      process.stdout.write(`${this.#library} ${JSON.stringify(this.#counts)}\n`);
      expect({
        unexplained: [...this.#unexplained].sort((a, b) => a.length - b.length).slice(0, 60),
        unseen: listed.filter((entry) => !this.#seen.has(entry)),
      }).toEqual({ unexplained: [], unseen: [] });
      // Cases that all pass, or all fail, would show nothing.
      const all = Object.values(this.#counts).reduce((sum, count) => sum + count);
      expect(Math.min(this.#counts.bothAccept, this.#counts.bothRefuse) / all).toBeGreaterThan(0.1);
    });

    test('the docs have the same list, each entry with its direction and a reason', () => {
      const section = pageOf(this.#library).split('\n## Differences\n')[1].split('\n## ')[0];
      const rows = section.match(/^\|.*/gm)?.slice(2) ?? [];
      const stated = rows.flatMap((row) => {
        const [name, sides, what, why] = row
          .split(/(?<!\\)\|/)
          .slice(1)
          .map((cell) => cell.trim());
        return what && why ? sides.split(', ').map((side) => `${name}: ${side}`) : [];
      });
      expect(stated.sort()).toEqual(listed.toSorted());
    });
  }
}

export const isBlankText = (value: unknown) => typeof value === 'string' && value.trim() === '';
export const isEmptyList = (value: unknown) => Array.isArray(value) && value.length === 0;
export const isContainer = (value: unknown) => typeof value === 'object' && value !== null;
export const hasEmoji = (value: unknown) => typeof value === 'string' && /[\u{10000}-\u{10ffff}]/u.test(value);
export const isOneOf = (value: unknown, ...values: unknown[]) => values.includes(value);
