import type TS from 'typescript';
import { isFieldDecorator } from '../../model/declarations/decorator';
import { ownRule } from './own-rules';
import { isDecoratorType, type Project } from './project';
import { expectedOf, literalOf } from './types';

/** A value that only running the program would give. */
export class Unknown {
  /** Keeps the rules from taking it for an object of the user's, such as an enum. */
  readonly [Symbol.toStringTag] = 'Unknown';

  constructor(readonly type: TS.Type) {}
}

/** Thrown where code is more than can be followed. */
export class CannotFollow extends Error {}

/** As much of a value as its type tells. */
export function valueOfType(project: Project, type: TS.Type): unknown {
  const literal = literalOf(project, type);
  if (literal !== undefined) return literal;
  // A rule from a compiled package shows the kinds that it accepts, and no more.
  const accepted =
    type.aliasSymbol?.name === 'RuleFactory' && makesDecorators(type) ? type.aliasTypeArguments?.[1] : undefined;
  const accepts = accepted ? expectedOf(project, accepted).members.flatMap(({ kind }) => kind ?? []) : [];
  return accepts.length > 0 ? ownRule('rule', { name: 'own', accepts, repeatable: true }) : new Unknown(type);
}

function makesDecorators(type: TS.Type): boolean {
  return type.getCallSignatures().some((one) => isDecoratorType(one.getReturnType()));
}

export function holdsDecorator(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(holdsDecorator);
  return value instanceof Unknown ? isDecoratorType(value.type) : isFieldDecorator(value);
}
