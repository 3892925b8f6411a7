import { ofType, type Declaration } from '../../model/declarations';
import { fieldDecorator } from '../../model/declarations/decorator';
import { refuse } from '../../model/errors/definition-error';
import { inherit } from '../../model/classes/inheritance';
import { isPlainObject } from '../../model/values/kinds';
import { didYouMean } from '../../model/errors/suggest';
import { takesPattern } from '../../notation/names';
import { readerAt } from '../../notation/read';
import { NotationProblem, scanRules } from '../../notation/scan';

/** A field's declarations under `''`, and those of the keys below it under `'.city'` or `'.*'`. */
type Family = Map<string, readonly Declaration[]>;

const EXTENDS = '$extends';

/** A table's `fields`. A route extends them as a subclass extends its parent. */
export class SharedFields {
  readonly #fields: Readonly<Record<string, unknown>>;
  readonly #where: string;

  constructor(fields: unknown, where: string) {
    if (!isPlainObject(fields)) refuse(where, 'it must be an object of rules by name');
    this.#fields = fields;
    this.#where = where;
    // A mistake shows even in a field that no route uses yet.
    this.#read(Object.entries(fields), `${where}.`, []);
  }

  /** A part with its references filled in, as `defineSchema` takes it. A class is left as it is. */
  expand(part: unknown, where: string): unknown {
    if (typeof part === 'string') return this.expand({ [EXTENDS]: part }, where);
    if (!isPlainObject(part)) return part;
    const { [EXTENDS]: bases = [], ...own } = part;
    const family: Family = new Map();
    for (const base of [bases].flat()) {
      if (typeof base !== 'string' || !base.startsWith('@')) {
        refuse(where, 'expected a class, rules by key, or the name of a shared object, such as "@user"');
      }
      const below = [...this.#family(base.slice(1), where, [])].filter(([key]) => key !== '');
      if (below.length === 0) refuse(where, `"${base}" is no object; give it fields, as in "${base.slice(1)}.name"`);
      for (const [key, declarations] of below) extend(family, key.slice(1), declarations);
    }
    this.#read(Object.entries(own), `${where}.`, [], family);
    return Object.fromEntries(Array.from(family, ([key, declarations]) => [key, fieldDecorator(...declarations)]));
  }

  #read(entries: [string, unknown][], at: string, trail: readonly string[], family: Family = new Map()): Family {
    const split = entries.map(([key, rules]) => ({ key, where: at + key, ...splitReferences(rules) }));
    // All that is shared comes first, so that `address.zip` extends what `address: '@address'` brings, in any order.
    for (const { key, where, names } of split) {
      extend(family, key, []);
      for (const name of names) {
        for (const [below, declarations] of this.#family(name, where, trail)) extend(family, key + below, declarations);
      }
    }
    for (const { key, where, rest } of split) {
      const declarations = readerAt(where).rules(rest);
      for (const { problem } of ofType(declarations, 'mistake')) refuse(where, problem);
      extend(family, key, declarations);
    }
    return family;
  }

  #family(name: string, where: string, trail: readonly string[]): Family {
    if (trail.includes(name)) refuse(where, `"@${name}" refers to itself: ${[...trail, name].join(' > ')}`);
    const entries = Object.entries(this.#fields).filter(([key]) => key === name || key.startsWith(`${name}.`));
    if (entries.length === 0) {
      const names = Object.keys(this.#fields).map((key) => key.split('.')[0]);
      refuse(where, `"@${name}" is not among the table's "fields"${didYouMean(name, names)}`);
    }
    const below = entries.map(([key, rules]): [string, unknown] => [key.slice(name.length), rules]);
    return this.#read(below, `${this.#where}.${name}`, [...trail, name]);
  }
}

function extend(family: Family, key: string, declarations: readonly Declaration[]): void {
  const inherited = family.get(key);
  family.set(key, inherited?.length ? inherit(inherited, declarations) : declarations);
}

/** Takes each `@name` out of a rule string, or out of the strings of a list. */
function splitReferences(rules: unknown): { names: string[]; rest: unknown } {
  if (Array.isArray(rules)) {
    const items = rules.map(splitReferences);
    return { names: items.flatMap(({ names }) => names), rest: items.map(({ rest }) => rest) };
  }
  if (typeof rules !== 'string' || !rules.includes('@')) return { names: [], rest: rules };
  try {
    // Only the scanner can tell a rule's name from a piece of a pattern.
    const scanned = scanRules(rules, (name) => takesPattern('rule', name));
    const references = scanned.map(({ name }) => name).filter((name) => name.startsWith('@'));
    const rest = rules.split('|').filter((piece) => !references.includes(piece.trim()));
    return { names: references.map((name) => name.slice(1)), rest: rest.join('|') };
  } catch (error) {
    if (error instanceof NotationProblem) return { names: [], rest: rules };
    throw error;
  }
}
