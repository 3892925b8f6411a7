import type TS from 'typescript';
import type { Declaration } from '../../model/declarations';
import { declarationsIn, isFieldDecorator } from '../../model/declarations/decorator';
import { isPlainObject } from '../../model/values/kinds';
import { closureOf, isClosure, type Scope } from './functions';
import { libraryFunction, type Callable } from './library';
import { Mirrors } from './mirrors';
import type { Project } from './project';
import { resolveAlias, symbolAt, ts } from './typescript';
import { CannotFollow, holdsDecorator, Unknown, valueOfType } from './unknown';

/** How deep constants and calls may lead, and how many calls one question may take. Both end a recursion. */
const MAX_DEPTH = 60;
const MAX_CALLS = 5_000;

/** Works out the values of expressions from their source. It runs none of the user's code. */
export class Evaluator {
  readonly mirrors = new Mirrors(this);
  readonly #constants = new Map<TS.Symbol, unknown>();
  readonly #origins = new WeakMap<object, TS.CallExpression>();
  #depth = 0;
  #calls = 0;

  constructor(readonly project: Project) {}

  /** Throws `CannotFollow` where a decorator of ours would be lost. */
  evaluate(node: TS.Expression, scope: Scope = new Map()): unknown {
    if (this.#depth === 0) this.#calls = 0;
    if (this.#depth > MAX_DEPTH || this.#calls > MAX_CALLS) throw new CannotFollow();
    this.#depth++;
    try {
      return this.#evaluate(node, scope);
    } finally {
      this.#depth--;
    }
  }

  /** The value of an expression, or an `Unknown`. */
  valueAt(node: TS.Expression, scope?: Scope): unknown {
    try {
      return this.evaluate(node, scope);
    } catch (error) {
      if (error instanceof CannotFollow) return new Unknown(this.project.checker.getTypeAtLocation(node));
      throw error;
    }
  }

  /** The call that made this declaration and no other. */
  originOf(declaration: Declaration): TS.CallExpression | undefined {
    return this.#origins.get(identityOf(declaration));
  }

  #evaluate(node: TS.Expression, scope: Scope): unknown {
    if (isWrapper(node)) return this.evaluate(node.expression, scope);
    if (node.kind === ts.SyntaxKind.NullKeyword) return null;
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isRegularExpressionLiteral(node)) return new RegExp('');
    if (ts.isIdentifier(node) && node.text === 'undefined') return undefined;
    if (ts.isIdentifier(node)) return this.#named(symbolAt(this.project.checker, node), node, scope);
    if (ts.isPropertyAccessExpression(node)) return this.#property(node, scope);
    if (ts.isArrayLiteralExpression(node)) return this.#list(node.elements, scope) ?? this.#unknown(node);
    if (ts.isObjectLiteralExpression(node)) return this.#object(node, scope);
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return closureOf(this, node, scope);
    if (ts.isClassExpression(node)) return this.mirrors.of(node, scope);
    if (ts.isCallExpression(node)) return this.#call(node, scope);
    if (ts.isConditionalExpression(node)) {
      const condition = this.evaluate(node.condition, scope);
      if (!(condition instanceof Unknown)) return this.evaluate(condition ? node.whenTrue : node.whenFalse, scope);
    }
    return this.#unknown(node);
  }

  #unknown(node: TS.Node): unknown {
    return valueOfType(this.project, this.project.checker.getTypeAtLocation(node));
  }

  #named(symbol: TS.Symbol | undefined, node: TS.Node, scope: Scope): unknown {
    if (!symbol) return this.#unknown(node);
    if (scope.has(symbol)) return scope.get(symbol);
    if (!this.#constants.has(symbol)) this.#constants.set(symbol, this.#constant(symbol, node));
    return this.#constants.get(symbol);
  }

  #constant(symbol: TS.Symbol, node: TS.Node): unknown {
    const { checker } = this.project;
    const name = this.project.nameOf(symbol);
    if (name) return libraryFunction(name) ?? this.#unknown(node);
    const declaration = symbol.declarations?.find(hasBody) ?? symbol.valueDeclaration;
    if (!declaration) return this.#unknown(node);
    if (hasBody(declaration)) return closureOf(this, declaration, new Map());
    if (symbol.name === 'applyDecorators' && ts.isFunctionDeclaration(declaration)) return applyDecorators;
    if (ts.isClassLike(declaration)) return this.mirrors.of(declaration);
    if (ts.isExportAssignment(declaration)) return this.evaluate(declaration.expression);
    if (ts.isEnumDeclaration(declaration))
      return Object.fromEntries(declaration.members.map((one) => [one.name.getText(), this.#unknown(one)]));
    if (ts.isBindingElement(declaration) && isConstant(declaration) && ts.isObjectBindingPattern(declaration.parent)) {
      const key = (declaration.propertyName ?? declaration.name).getText();
      const property = checker.getTypeAtLocation(declaration.parent).getProperty(key);
      return this.#named(property && resolveAlias(checker, property), node, new Map());
    }
    const isHeld = ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration);
    const initializer = isHeld && isConstant(declaration) ? declaration.initializer : undefined;
    return initializer ? this.evaluate(initializer) : this.#unknown(node);
  }

  #property(node: TS.PropertyAccessExpression, scope: Scope): unknown {
    const owner = this.evaluate(node.expression, scope);
    const key = node.name.text;
    if (isPlainObject(owner)) return Object.hasOwn(owner, key) ? owner[key] : undefined;
    if (Array.isArray(owner) && key === 'forEach' && holdsDecorator(owner))
      return (visit: unknown) => owner.forEach((item) => this.#apply(visit, [item], node));
    // A list that is changed after it is made no longer holds what its source shows.
    if (Array.isArray(owner) && holdsDecorator(owner)) throw new CannotFollow();
    return this.#named(symbolAt(this.project.checker, node), node, scope);
  }

  #list(nodes: readonly TS.Expression[], scope: Scope): unknown[] | undefined {
    const parts = nodes.map((one) =>
      ts.isSpreadElement(one) ? this.evaluate(one.expression, scope) : [this.evaluate(one, scope)],
    );
    if (parts.every(Array.isArray)) return parts.flat();
    if (nodes.some((one) => this.project.usesDecorators(one))) throw new CannotFollow();
    return undefined;
  }

  #object(node: TS.ObjectLiteralExpression, scope: Scope): unknown {
    const { checker } = this.project;
    const entries: [string, unknown][] = [];
    for (const one of node.properties) {
      if (ts.isSpreadAssignment(one)) {
        const spread = this.evaluate(one.expression, scope) ?? {};
        if (!isPlainObject(spread)) return this.#unknown(node);
        entries.push(...Object.entries(spread));
        continue;
      }
      const key = ts.isComputedPropertyName(one.name) ? this.evaluate(one.name.expression, scope) : one.name.text;
      if (typeof key !== 'string' && typeof key !== 'number') return this.#unknown(node);
      if (ts.isPropertyAssignment(one)) entries.push([`${key}`, this.valueAt(one.initializer, scope)]);
      else if (ts.isShorthandPropertyAssignment(one)) {
        const symbol = checker.getShorthandAssignmentValueSymbol(one);
        entries.push([`${key}`, this.#named(symbol && resolveAlias(checker, symbol), one.name, scope)]);
      } else entries.push([`${key}`, hasBody(one) ? closureOf(this, one, scope) : this.#unknown(one)]);
    }
    return Object.fromEntries(entries);
  }

  #call(node: TS.CallExpression, scope: Scope): unknown {
    this.#calls++;
    const callee = this.evaluate(node.expression, scope);
    const args = this.#list(node.arguments, scope);
    const result = args ? this.#apply(callee, args, node) : this.#unknown(node);
    if (isFieldDecorator(result)) {
      const [only, other] = declarationsIn([result], '');
      if (only && !other && !this.originOf(only)) this.#origins.set(identityOf(only), node);
    } else if (typeof result === 'function') {
      this.mirrors.noteType(result, this.project.checker.getTypeAtLocation(node));
    }
    return result;
  }

  #apply(callee: unknown, args: unknown[], node: TS.Node): unknown {
    if (typeof callee !== 'function' || this.mirrors.typeOf(callee)) {
      if (holdsDecorator([callee, args])) throw new CannotFollow();
      return this.#unknown(node);
    }
    try {
      return (callee as Callable)(...args);
    } catch (error) {
      // A function that has nothing to do with decorators, such as one that translates a message, need not be followed.
      const isAside = error instanceof CannotFollow && isClosure(callee) && !this.project.usesDecorators(node);
      if (isAside && !holdsDecorator(args)) return this.#unknown(node);
      throw new CannotFollow(undefined, { cause: error });
    }
  }
}

/** Nest's way to make one decorator of several. Those of other libraries are passed over. */
function applyDecorators(...decorators: unknown[]): Callable {
  if (decorators.some((one) => one instanceof Unknown && holdsDecorator(one))) throw new CannotFollow();
  return (...args) => decorators.forEach((one) => typeof one === 'function' && one(...args));
}

/** Inheritance copies a structure, but its options stay the same object. */
function identityOf(declaration: Declaration): object {
  return 'options' in declaration ? declaration.options : declaration;
}

function isWrapper(node: TS.Node): node is TS.Node & { expression: TS.Expression } {
  const { isParenthesizedExpression, isAssertionExpression, isSatisfiesExpression, isNonNullExpression } = ts;
  return [isParenthesizedExpression, isAssertionExpression, isSatisfiesExpression, isNonNullExpression].some((test) =>
    test(node),
  );
}

function hasBody(node: TS.Node): node is TS.FunctionDeclaration | TS.MethodDeclaration {
  return (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) && node.body !== undefined;
}

function isConstant(node: TS.Declaration): boolean {
  const isReadonly = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly;
  return Boolean(isReadonly || ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const);
}
