import { onRedeclaration } from '../model/declarations/metadata';
import { fingerprint } from './fingerprint';

const MAX_ENTRIES = 1000;

/** Keeps what was made from rules, by their content. Rules may be built anew for each request, so it is bounded. */
export class RuleCache<Made extends { isIntact(): boolean }> {
  #recent = new Map<string, Made>();
  #older = new Map<string, Made>();

  constructor() {
    onRedeclaration(() => this.#clear());
  }

  /** What `make` gave for equal rules, if that was recent and is intact; else what it gives now. */
  get(rules: unknown, make: () => Made): Made {
    // Every other key starts with a bracket, so a rule string can stand for itself.
    const key = typeof rules === 'string' && rules[0] !== '[' ? rules : fingerprint([rules]);
    const recent = this.#recent.get(key);
    if (recent?.isIntact()) return recent;
    const older = this.#older.get(key);
    const made = older?.isIntact() ? older : make();
    // Two generations keep what is in use, and a hit costs no bookkeeping.
    if (this.#recent.size >= MAX_ENTRIES / 2) [this.#older, this.#recent] = [this.#recent, new Map()];
    this.#recent.set(key, made);
    return made;
  }

  #clear(): void {
    this.#recent.clear();
    this.#older.clear();
  }
}
