import type TS from 'typescript';
import { isPlainObject } from '../../model/values/kinds';
import type { Evaluator } from './evaluate';
import type { Callable } from './library';
import { ts } from './typescript';
import { CannotFollow, Unknown } from './unknown';

/** The values of the parameters and the local constants of the functions that are being followed. */
export type Scope = Map<TS.Symbol, unknown>;

const closures = new WeakSet<object>();

export function isClosure(value: unknown): value is Callable {
  return closures.has(value as object);
}

/** A function of the user's, as one that evaluates its source. It follows constants, calls, `if` and `for...of`. */
export function closureOf(evaluator: Evaluator, node: TS.FunctionLikeDeclaration, outer: Scope): Callable {
  const closure: Callable = (...args) => {
    const frame = new Frame(evaluator, new Map(outer));
    node.parameters.forEach((one, index) => frame.bind(one, one.dotDotDotToken ? args.slice(index) : args[index]));
    const body = node.body as TS.ConciseBody;
    return ts.isBlock(body) ? frame.run(body)?.value : evaluator.evaluate(body, frame.scope);
  };
  closures.add(closure);
  return closure;
}

/** What a function of the user's returns when it is given nothing; `undefined` if that cannot be told. */
export function resultOf(make: () => unknown): unknown {
  try {
    return make();
  } catch (error) {
    if (error instanceof CannotFollow) return undefined;
    throw error;
  }
}

class Frame {
  constructor(
    readonly evaluator: Evaluator,
    readonly scope: Scope,
  ) {}

  bind(node: TS.ParameterDeclaration | TS.VariableDeclaration | TS.BindingElement, given: unknown): void {
    const value = given === undefined && node.initializer ? this.#evaluate(node.initializer) : given;
    if (ts.isIdentifier(node.name)) {
      this.scope.set(this.evaluator.project.checker.getSymbolAtLocation(node.name) as TS.Symbol, value);
      return;
    }
    if (!ts.isObjectBindingPattern(node.name) || !isPlainObject(value)) throw new CannotFollow();
    for (const one of node.name.elements) {
      if (one.dotDotDotToken) throw new CannotFollow();
      this.bind(one, value[(one.propertyName ?? one.name).getText()]);
    }
  }

  /** Gives what the statement returns, if it does. */
  run(node: TS.Statement): { value: unknown } | undefined {
    if (ts.isReturnStatement(node)) return { value: node.expression && this.#evaluate(node.expression) };
    if (ts.isBlock(node)) return firstOf(node.statements, (one) => this.run(one));
    if (ts.isIfStatement(node)) {
      const condition = this.#evaluate(node.expression);
      if (condition instanceof Unknown) throw new CannotFollow();
      const branch = condition ? node.thenStatement : node.elseStatement;
      return branch && this.run(branch);
    }
    if (ts.isForOfStatement(node) && ts.isVariableDeclarationList(node.initializer)) {
      const [items, [variable]] = [this.#evaluate(node.expression), node.initializer.declarations];
      if (!Array.isArray(items)) throw new CannotFollow();
      return firstOf(items, (item) => {
        this.bind(variable, item);
        return this.run(node.statement);
      });
    }
    if (ts.isVariableStatement(node) && node.declarationList.flags & ts.NodeFlags.Const) {
      for (const one of node.declarationList.declarations) this.bind(one, undefined);
    } else if (ts.isClassDeclaration(node) && node.name) {
      const symbol = this.evaluator.project.checker.getSymbolAtLocation(node.name) as TS.Symbol;
      this.scope.set(symbol, this.evaluator.mirrors.of(node, this.scope));
    } else if (ts.isExpressionStatement(node) && ts.isCallExpression(node.expression)) {
      const { expression: callee } = node.expression;
      // A method that is called for its effect, such as `push`, changes a value in a way that is not followed.
      const owner = ts.isPropertyAccessExpression(callee) && callee.name.text !== 'forEach' && callee.expression;
      if (owner && Array.isArray(this.#evaluate(owner))) throw new CannotFollow();
      this.#evaluate(node.expression);
    } else throw new CannotFollow();
    return undefined;
  }

  #evaluate(node: TS.Expression): unknown {
    return this.evaluator.evaluate(node, this.scope);
  }
}

function firstOf<Item, Result>(items: readonly Item[], run: (item: Item) => Result | undefined): Result | undefined {
  for (const item of items) {
    const result = run(item);
    if (result) return result;
  }
  return undefined;
}
