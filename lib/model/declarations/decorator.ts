import type { Declaration } from '.';
import type { FieldDecorator } from './decorator-types';
import { refuse } from '../errors/definition-error';
import { className, declareField, fieldName } from './metadata';

const DECLARATIONS = Symbol.for('dtogate.declarations');

/** Makes a decorator, for legacy and standard use alike, that adds these declarations to its property. */
export function fieldDecorator<Accepted = unknown>(...declarations: Declaration[]): FieldDecorator<Accepted> {
  const decorate = (target: unknown, key: unknown): void => {
    const { owner, name } = isStandardContext(key) ? standardField(key) : legacyField(target, key);
    declareField(owner, name, declarations);
  };
  return Object.assign(decorate, { [DECLARATIONS]: declarations });
}

export function isFieldDecorator(value: unknown): value is FieldDecorator {
  return typeof value === 'function' && DECLARATIONS in value;
}

/** The declarations of decorators that were given to another, such as `Each`. */
export function declarationsIn(decorators: readonly unknown[], within: string): Declaration[] {
  return decorators.flatMap((decorator) =>
    isFieldDecorator(decorator)
      ? (decorator as unknown as Record<symbol, Declaration[]>)[DECLARATIONS]
      : mistake(`${within} takes called decorators, such as Email() or Nested(() => Address)`),
  );
}

export function mistake(problem: string): Declaration {
  return { type: 'mistake', problem };
}

/** Throws if these are the arguments that a decorator gets, which means that its factory was not called. */
export function refuseUncalled(name: string, [target, key]: readonly unknown[]): void {
  const refuseAt = (where: string): never => refuse(where, `@${displayName(name)} must be called; add parentheses`);
  if (isStandardContext(key)) refuseAt(String(key.name));
  if (typeof key === 'string' && isPrototype(target)) refuseAt(fieldName(target.constructor, key));
}

/** A rule's name as its decorator spells it. */
export function displayName(name: string): string {
  const prefix = /^(?:string|number|boolean|date|array|object|file)$/.test(name) ? 'Is' : '';
  return prefix + name.charAt(0).toUpperCase() + name.slice(1);
}

function isPrototype(value: unknown): value is object {
  return typeof value === 'object' && value !== null && value.constructor?.prototype === value;
}

function isStandardContext(value: unknown): value is DecoratorContext {
  return typeof value === 'object' && value !== null && 'kind' in value && 'addInitializer' in value;
}

function standardField(context: DecoratorContext): { owner: object; name: string } {
  const isProperty = context.kind === 'field' || context.kind === 'accessor' || context.kind === 'getter';
  if (!isProperty || context.static || context.private || typeof context.name !== 'string') {
    refuse(String(context.name), 'a field decorator belongs on a public instance property');
  }
  if (!context.metadata)
    refuse(context.name, 'this compiler gives decorators no metadata; use TypeScript 5.2 or later');
  return { owner: context.metadata, name: context.name };
}

function legacyField(target: unknown, key: unknown): { owner: object; name: string } {
  const owner = typeof target === 'function' ? target : (target as object).constructor;
  if (owner === target || typeof key !== 'string') {
    const where = key === undefined ? className(owner) : fieldName(owner, String(key));
    refuse(where, 'a field decorator belongs on an instance property with a string name');
  }
  return { owner, name: key };
}
