import { defineSchema, type FieldRules, type SchemaOptions } from '../../index';

// `& unknown` makes a user's declaration file spell this type out, since no entry point exports its name.
/** The class that a reader returns. Its fields are not known at compile time. */
export type ReadSchema = (new () => Record<string, unknown>) & unknown;

/** The schema key for a field's name, in which a dot, a star or a number is no path. */
export function keyOf(name: string, parent?: string): string {
  const key = name.replace(/[.\\]|^[*\d]/g, '\\$&');
  return parent === undefined ? key : `${parent}.${key}`;
}

/** A schema's fields, while a reader gathers them. */
export class Draft {
  readonly #fields = new Map<string, FieldRules[]>();
  readonly #mentioned = new Set<string>();

  /** Adds rules to a key. */
  add(key: string, ...rules: FieldRules[]): void {
    this.#fields.set(key, [...(this.#fields.get(key) ?? []), ...rules]);
  }

  /** Notes a key that a rule or a filter names. Other libraries allow one without rules, so it then takes anything. */
  mention(key: string): void {
    this.#mentioned.add(key);
  }

  /** Notes a dotted path below `parent`, and the containers on the way to it, whose other contents are then free. */
  mentionPath(path: string, parent?: string): void {
    const names = path.split('.');
    for (const end of names.keys()) this.mention([...(parent ? [parent] : []), ...names.slice(0, end + 1)].join('.'));
  }

  build(options: SchemaOptions): ReadSchema {
    const keys = [...this.#fields.keys(), ...this.#mentioned];
    // With `nullable`, an object that is left out would not fail its required fields.
    const rulesOf = (key: string): string => (keys.some((one) => one.startsWith(`${key}.`)) ? 'any' : 'any|nullable');
    const open = [...this.#mentioned].filter((key) => !this.#fields.has(key)).map((key) => [key, rulesOf(key)]);
    return defineSchema(Object.fromEntries([...this.#fields, ...open]) as Record<string, FieldRules>, options);
  }
}
