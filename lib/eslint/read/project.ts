import type TS from 'typescript';
import { findAll, isTypeOnly, resolveAlias, symbolAt, ts } from './typescript';

/** A file that only dtogate has. It shows where the package is, whatever name or path it is imported by. */
const LANDMARK = /\/model\/declarations\/decorator-types(?:\.d)?\.ts$/;

const ENTRY_POINTS = ['index', 'entries/routing-controllers', 'entries/nest'];

/** A TypeScript program, and which of its names are dtogate's. */
export class Project {
  readonly checker: TS.TypeChecker;
  /** Without `strictNullChecks` no type holds null or undefined. */
  readonly tracksNull: boolean;
  readonly #exports = new Map<TS.Symbol, string>();

  constructor(
    readonly program: TS.Program,
    /** Whether properties and parameters have a `design:type` at run time. */
    readonly emitsTypes: boolean,
  ) {
    this.checker = program.getTypeChecker();
    const { strict = parseInt(ts.version) >= 6, strictNullChecks = strict } = program.getCompilerOptions();
    this.tracksNull = strictNullChecks;
    for (const { fileName, isDeclarationFile } of program.getSourceFiles()) {
      if (!LANDMARK.test(fileName)) continue;
      for (const entry of ENTRY_POINTS) {
        const file = program.getSourceFile(fileName.replace(LANDMARK, `/${entry}${isDeclarationFile ? '.d' : ''}.ts`));
        for (const [symbol, name] of file ? this.exportsOf(file) : []) this.#exports.set(symbol, name);
      }
    }
  }

  /** The name under which dtogate exports a symbol. */
  nameOf(symbol: TS.Symbol | undefined): string | undefined {
    return symbol && this.#exports.get(symbol);
  }

  /** The export of dtogate that an expression names. */
  nameAt(node: TS.Node): string | undefined {
    return this.nameOf(symbolAt(this.checker, node));
  }

  /** What a module exports without `type`, with the names. It is given as its file, or as the specifier of an import. */
  exportsOf(module: TS.SourceFile | TS.Expression): Map<TS.Symbol, string> {
    const symbol = this.checker.getSymbolAtLocation(module);
    const exported = (symbol ? this.checker.getExportsOfModule(symbol) : []).filter(
      (one) => !isTypeOnly(this.checker, one),
    );
    return new Map(exported.map((one) => [resolveAlias(this.checker, one), one.name]));
  }

  /** Whether loading one file loads another. */
  loads(from: TS.SourceFile, to: TS.SourceFile, seen = new Set<TS.SourceFile>()): boolean {
    if (from === to) return true;
    if (seen.has(from) || from.isDeclarationFile) return false;
    seen.add(from);
    return from.statements.some((one) => {
      const isLoad = ts.isImportDeclaration(one)
        ? !one.importClause?.isTypeOnly
        : ts.isExportDeclaration(one) && !one.isTypeOnly;
      const next = isLoad ? this.fileAt((one as TS.ExportDeclaration).moduleSpecifier) : undefined;
      return next !== undefined && this.loads(next, to, seen);
    });
  }

  fileAt(specifier: TS.Expression | undefined): TS.SourceFile | undefined {
    return specifier && this.checker.getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile);
  }

  /** Whether code uses one of dtogate's decorators, itself or through the functions and constants that it names. */
  usesDecorators(code: TS.Node, seen = new Set<TS.Node>()): boolean {
    if (seen.has(code)) return false;
    seen.add(code);
    return findAll(code, ts.isIdentifier).some((name) => {
      const type = this.checker.getTypeAtLocation(name);
      if ([type, ...type.getCallSignatures().map((one) => one.getReturnType())].some(isDecoratorType)) return true;
      const declaration = symbolAt(this.checker, name)?.valueDeclaration;
      if (!declaration || declaration.getSourceFile().isDeclarationFile) return false;
      const isCode = ts.isVariableDeclaration(declaration) || ts.isFunctionLike(declaration);
      return (isCode || ts.isPropertyAssignment(declaration)) && this.usesDecorators(declaration, seen);
    });
  }
}

export function isDecoratorType(type: TS.Type): boolean {
  return type.getNonNullableType().getProperty('~accepts') !== undefined;
}
