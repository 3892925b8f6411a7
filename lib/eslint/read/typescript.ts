import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type TS from 'typescript';

/** The compiler's API. It is there once `loadTypeScript` has run, so the plugin itself loads without it. */
export let ts: typeof TS;

/** Loads the TypeScript that parsed this file. Another version would number the kinds of nodes otherwise. */
export function loadTypeScript(file: TS.SourceFile): void {
  if (ts?.SyntaxKind.SourceFile === file.kind) return;
  const candidates = [resolve(file.fileName), __filename].flatMap((start) => {
    const load = createRequire(start);
    const fromParser = (): unknown => createRequire(load.resolve('typescript-eslint'))('typescript');
    return [(): unknown => load('typescript'), fromParser];
  });
  for (const load of candidates) {
    try {
      const found = load() as typeof TS;
      if (found.SyntaxKind.SourceFile !== file.kind) continue;
      ts = found;
      return;
    } catch {
      // It is not installed there, or it is a TypeScript with no such API.
    }
  }
  throw new Error(`dtogate/eslint cannot find the "typescript" package that parsed ${file.fileName}; install it`);
}

/** What a name stands for, through any imports and re-exports. */
export function resolveAlias(checker: TS.TypeChecker, given: TS.Symbol): TS.Symbol {
  // Where an ES module imports a CommonJS one with `* as`, the compiler makes a property for each exported constant.
  const [root, other] = given.flags & ts.SymbolFlags.Property ? checker.getRootSymbols(given) : [];
  const symbol = root && !other && root.flags & (ts.SymbolFlags.ModuleMember | ts.SymbolFlags.Alias) ? root : given;
  return symbol.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(symbol)
    : checker.getExportSymbolOfSymbol(symbol);
}

export function symbolAt(checker: TS.TypeChecker, node: TS.Node): TS.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(node);
  return symbol && resolveAlias(checker, symbol);
}

/** Whether a name, or an export that it comes through, is marked with `type` and so is no value at run time. */
export function isTypeOnly(checker: TS.TypeChecker, symbol: TS.Symbol | undefined): boolean {
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Alias)) return false;
  const isMarked = symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
  return isMarked || isTypeOnly(checker, checker.getImmediateAliasedSymbol(symbol));
}

export function decoratorsOf(node: TS.Node): readonly TS.Decorator[] {
  return (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
}

export function hasModifier(node: TS.Declaration, flags: TS.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flags) !== 0;
}

/** The nodes within `root`, itself included, that pass a test. */
export function findAll<Found extends TS.Node>(root: TS.Node, test: (node: TS.Node) => node is Found): Found[] {
  const found: Found[] = [];
  const visit = (node: TS.Node): void => {
    if (test(node)) found.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}

export function membersOfUnion(type: TS.Type): readonly TS.Type[] {
  return type.isUnion() ? type.types : [type];
}
