import type TS from 'typescript';
import type { Declaration, DtoClass } from '../../model/declarations';
import { mistake } from '../../model/declarations/decorator';
import { declareField, declareSettings, ownDeclarations } from '../../model/declarations/metadata';
import { emittedTypeOf } from './emitted';
import type { Evaluator } from './evaluate';
import type { Scope } from './functions';
import { unreadClasses } from './library';
import { decoratorsOf, hasModifier, ts } from './typescript';
import { holdsDecorator } from './unknown';

/** A member of a class that can be a field. */
export type Property = (TS.PropertyDeclaration | TS.AccessorDeclaration) & { name: TS.Identifier | TS.StringLiteral };

/** Nothing is reported of a field that has this. */
const UNREAD = mistake('the source does not show what this decorator declares');

/**
 * For each class in the source, an empty class with the same declarations. dtogate's own code can then say what a
 * field inherits, and what a derived class keeps.
 */
export class Mirrors {
  readonly #classes = new Map<TS.Node, DtoClass>();
  readonly #types = new WeakMap<object, TS.Type>();

  constructor(readonly evaluator: Evaluator) {}

  /** With a scope, it is a class that a function makes, which differs from call to call. */
  of(node: TS.ClassLikeDeclaration, scope?: Scope): DtoClass {
    const known = scope?.size ? undefined : this.#classes.get(node);
    if (known) return known;
    const mirror = this.#extend(node, scope);
    if (!scope?.size) this.#classes.set(node, mirror);
    const { checker } = this.evaluator.project;
    const type = checker.getTypeAtLocation(node);
    this.#types.set(mirror, checker.getDeclaredTypeOfSymbol(type.symbol));
    if (node.getSourceFile().isDeclarationFile) unreadClasses.add(mirror);
    if (decoratorsOf(node).some((one) => this.isClassDecorator(one))) declareSettings(mirror, {});
    for (const member of node.members) this.#copy(member, mirror, scope);
    return mirror;
  }

  /** The type of a mirror's instances. */
  typeOf(mirror: object): TS.Type | undefined {
    return this.#types.get(mirror);
  }

  /** Notes the type of what a call gave, if that is a class. */
  noteType(made: object, type: TS.Type): void {
    const [construct] = type.getConstructSignatures();
    if (construct) this.#types.set(made, construct.getReturnType());
  }

  isClassDecorator({ expression }: TS.Decorator): boolean {
    return ts.isCallExpression(expression) && this.evaluator.project.nameAt(expression.expression) !== undefined;
  }

  /** What a decorator declares. One of another library declares nothing. */
  declaredBy({ expression }: TS.Decorator, scope?: Scope): readonly Declaration[] {
    const decorator = this.evaluator.valueAt(expression, scope);
    const unread = (): Declaration[] =>
      holdsDecorator(decorator) || this.evaluator.project.usesDecorators(expression) ? [UNREAD] : [];
    if (typeof decorator !== 'function') return unread();
    const probe = class {};
    try {
      decorator(probe.prototype, 'field');
    } catch {
      return unread();
    }
    return ownDeclarations(probe)[0]?.fields.get('field') ?? unread();
  }

  /** The `design:type` of a property or a parameter. */
  emittedFor(node: TS.TypeNode | undefined): unknown {
    const emitted = emittedTypeOf(this.evaluator.project, node);
    if (typeof emitted !== 'object') return emitted;
    // No mirror is made here, since that class may derive from the one that is being read.
    const standIn = class {};
    declareSettings(standIn, {});
    this.#types.set(standIn, emitted);
    return standIn;
  }

  #extend(node: TS.ClassLikeDeclaration, scope?: Scope): DtoClass {
    const heritage = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
    const base = heritage && this.evaluator.valueAt(heritage.expression, scope);
    const isRead = typeof base === 'function' && base.prototype !== undefined;
    const mirror = isRead ? class extends (base as DtoClass) {} : class {};
    if (heritage && (!isRead || unreadClasses.has(base))) unreadClasses.add(mirror);
    return mirror;
  }

  #copy(member: TS.ClassElement, mirror: DtoClass, scope?: Scope): void {
    if (!member.name || !('text' in member.name) || ['constructor', '__proto__'].includes(member.name.text)) return;
    const name = member.name.text;
    // `PickType` and `OmitType` refuse a name that the class does not have.
    Object.defineProperty(mirror.prototype, name, { configurable: true, writable: true });
    if (!isProperty(member) || decoratorsOf(member).length === 0) return;
    const declarations = decoratorsOf(member).flatMap((one) => this.declaredBy(one, scope));
    if (declarations.length > 0) declareField(mirror, name, declarations);
    const type = ts.isSetAccessor(member) ? member.parameters[0]?.type : member.type;
    Reflect.defineMetadata('design:type', this.emittedFor(type), mirror.prototype, name);
  }
}

export function isProperty(member: TS.Node): member is Property {
  if (!ts.isPropertyDeclaration(member) && !ts.isAccessor(member)) return false;
  return (
    (ts.isIdentifier(member.name) || ts.isStringLiteral(member.name)) && !hasModifier(member, ts.ModifierFlags.Static)
  );
}
