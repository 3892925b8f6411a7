import { Custom, type FieldRules, type RuleContext } from '../../index';
import { own } from '../support/mistakes';
import type { WrittenRule } from '../support/spelling';
import { entryOf, type Entry, type KoaValidator } from './errors';
import { settle } from './generators';

/** `this` in a rule, a filter or an action of your own. */
export interface KoaExtensionThis {
  /** `fields` is the part of the request that is being checked. */
  readonly validator: KoaValidator & { readonly ctx: unknown; readonly fields: Record<string, unknown> };
}

/** A rule, a filter or an action of your own: a generator, an async or a plain function. */
export type KoaExtension = { run(this: KoaExtensionThis, field: string, ...args: unknown[]): unknown }['run'];

/** Where koa-validation is extended: `Rules.prototype.even = function* (field, value) { ... }`. */
export type KoaExtensions = Readonly<
  Record<
    'Rules' | 'RequiredRules' | 'Filters' | 'FileRules' | 'FileActions',
    { readonly prototype: Record<string, KoaExtension> }
  >
>;

export const EXTENSIONS: KoaExtensions = {
  Rules: { prototype: {} },
  RequiredRules: { prototype: {} },
  Filters: { prototype: {} },
  FileRules: { prototype: {} },
  FileActions: { prototype: {} },
};

export function findExtension(kind: keyof KoaExtensions, name: string): KoaExtension | undefined {
  return own(EXTENSIONS[kind].prototype, name);
}

/** One call such as `ctx.validateBody`, as the user's functions see it. */
export class Call {
  /** The errors that they added, by the field that they were called for. */
  readonly added = new Map<string, Entry[]>();

  constructor(
    readonly ctx: unknown,
    readonly fields: unknown,
    readonly deleteOnFail = false,
  ) {}

  /** The call that a rule runs in. A class that is used by itself has none, and `ctx` is then its option `context`. */
  static of({ context, root }: RuleContext): Call {
    return context instanceof Call ? context : new Call(context, root);
  }

  note(field: string, entry: Entry): void {
    this.added.set(field, [...(this.added.get(field) ?? []), entry]);
  }

  async run(extension: KoaExtension, field: string, ...args: unknown[]): Promise<unknown> {
    const addError: KoaValidator['addError'] = (...error) => this.note(field, entryOf(...error));
    const validator = { ctx: this.ctx, fields: this.fields as Record<string, unknown>, addError };
    return settle(extension.call({ validator }, field, ...args));
  }
}

/** What follows the value: the one argument or the list of them, then the message. Each is left out if there is none. */
export function argumentsOf({ args, given = args }: WrittenRule, message: string | undefined): unknown[] {
  const written = given.length > 1 ? [[...given]] : given;
  return message === undefined ? [...written] : [...written, message];
}

/** It passes by returning a truthy value and adding no error. */
export function ownRule(kind: 'Rules' | 'FileRules', rule: WrittenRule, message: string | undefined): FieldRules {
  const test = async (value: unknown, context: RuleContext): Promise<boolean | string> => {
    const [call, { field }] = [Call.of(context), context];
    const args = [...(kind === 'FileRules' ? [call.deleteOnFail] : []), ...argumentsOf(rule, message)];
    const verdict = await call.run(findExtension(kind, rule.name) as KoaExtension, field, value, ...args);
    const [entry] = call.added.get(field) ?? [];
    return entry ? String(Object.values(entry)[0].message) : Boolean(verdict);
  };
  return Custom(test, { async: true });
}
