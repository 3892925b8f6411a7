import 'reflect-metadata';
import type { ClassCheck, ClassDeclarations, ClassSettings, Declaration } from '.';
import { refuse } from '../errors/definition-error';

/** A string, so that every installed copy of the package reads and writes the same entry. */
const KEY = 'dtogate:declarations';

// Standard decorators get their metadata object only where this symbol exists.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

const alreadyRead = new WeakSet<object>();
const changeListeners: (() => void)[] = [];

/** Calls `listener` whenever what was compiled may be out of date: a class or a name has been given a new meaning. */
export function onRedeclaration(listener: () => void): void {
  changeListeners.push(listener);
}

export function announceRedeclaration(): void {
  for (const listener of changeListeners) listener();
}

/** Adds to a field. `owner` is a class, or the metadata object of standard decorators. */
export function declareField(owner: object, name: string, declarations: readonly Declaration[]): void {
  if (name === '__proto__') refuse(fieldName(owner, name), 'a field cannot have this name; choose another');
  const { fields } = writable(owner);
  // Decorators are applied from the last to the first.
  fields.set(name, [...declarations, ...(fields.get(name) ?? [])]);
}

export function declareCheck(owner: object, check: ClassCheck): void {
  writable(owner).checks.unshift(check);
}

export function declareSettings(owner: object, settings: ClassSettings): void {
  const declarations = writable(owner);
  declarations.settings = { ...declarations.settings, ...settings };
}

/** What this very class declares, without its parents. */
export function ownDeclarations(target: object): ClassDeclarations[] {
  alreadyRead.add(target);
  const metadata = Object.hasOwn(target, METADATA) ? (target as Record<symbol, object | null>)[METADATA] : null;
  return (metadata ? [metadata, target] : [target]).flatMap((owner) => Reflect.getOwnMetadata(KEY, owner) ?? []);
}

/** `Class.field`, as a `DefinitionError` names it. */
export function fieldName(owner: object, name: string): string {
  return typeof owner === 'function' ? `${className(owner)}.${name}` : name;
}

export function className(target: { name: string }): string {
  return target.name || 'anonymous class';
}

function writable(owner: object): ClassDeclarations {
  if (alreadyRead.delete(owner)) announceRedeclaration();
  let declarations: ClassDeclarations | undefined = Reflect.getOwnMetadata(KEY, owner);
  if (declarations === undefined) {
    declarations = { fields: new Map(), checks: [], settings: {} };
    Reflect.defineMetadata(KEY, declarations, owner);
  }
  return declarations;
}
