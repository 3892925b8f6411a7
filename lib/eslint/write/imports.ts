import { dirname, relative } from 'node:path';
import type TS from 'typescript';
import type { Project } from '../read/project';
import { findAll, symbolAt, ts } from '../read/typescript';
import { insert, replace, type Edit } from './edits';

type Binding = TS.ImportSpecifier | TS.NamespaceImport | TS.ImportClause;

/** Gives the names by which a file can refer to values, and then the edits that its imports need for them. */
export class Imports {
  readonly #declarations: TS.ImportDeclaration[];
  /** The specifiers to add, by the import that takes them or by the module of a new one. */
  readonly #added = new Map<TS.NamedImports | string, Set<string>>();
  /** The bindings that were imported only as types, and are needed as values. */
  readonly #promoted = new Set<Binding>();
  /** The files that this one loads only after the edits. */
  readonly #loaded = new Set<TS.SourceFile | undefined>();

  constructor(
    readonly project: Project,
    readonly file: TS.SourceFile,
  ) {
    this.#declarations = file.statements.filter(ts.isImportDeclaration);
  }

  /** An export of dtogate. */
  ours(name: string): string {
    const isIt = (symbol: TS.Symbol | undefined): boolean => this.project.nameOf(symbol) === name;
    return this.#imported(isIt) ?? this.#addToExisting(isIt) ?? this.#add('dtogate', name, name);
  }

  /** A class or an enum; `undefined` if this file cannot get at it. */
  value(symbol: TS.Symbol): string | undefined {
    const declaration = symbol.valueDeclaration;
    if (!declaration) return undefined;
    const home = declaration.getSourceFile();
    const name = ts.getNameOfDeclaration(declaration)?.getText();
    if (ts.isModuleBlock(declaration.parent)) {
      const namespace = symbolAt(this.project.checker, declaration.parent.parent.name);
      const outer =
        namespace && this.project.exportsOf(declaration.parent.parent.name).has(symbol) && this.value(namespace);
      if (outer) return `${outer}.${name}`;
    }
    if (home === this.file) return name;
    const isIt = (other: TS.Symbol | undefined): boolean => other === symbol;
    const known = this.#imported(isIt) ?? this.#addToExisting(isIt);
    const exported = this.project.exportsOf(home).get(symbol);
    if (known || !exported || !name || home.fileName.includes('/node_modules/')) return known;
    this.#loaded.add(home);
    return this.#add(this.#pathTo(home), exported, name);
  }

  quote(text: string): string {
    const json = JSON.stringify(text);
    if (this.#declarations[0]?.moduleSpecifier.getText().startsWith('"')) return json;
    return `'${json.slice(1, -1).replace(/\\.|'/g, (found) => ({ '\\"': '"', "'": "\\'" })[found] ?? found)}'`;
  }

  /** Whether the edits make files load each other, which can fail when the program starts. */
  closesCycle(): boolean {
    return [...this.#loaded].some((one) => one && this.project.loads(one, this.file));
  }

  edits(): Edit[] {
    const last = this.#declarations.at(-1);
    const end = !last || last.getText().endsWith(';') ? ';' : '';
    const newline = this.file.text.includes('\r\n') ? '\r\n' : '\n';
    const additions = [...this.#added].flatMap(([target, specifiers]): Edit[] => {
      const sorted = [...specifiers].sort();
      if (typeof target !== 'string') return sorted.map((one) => addSpecifier(target, one));
      const line = `import { ${sorted.join(', ')} } from ${this.quote(target)}${end}`;
      if (last) return [insert(last.end, newline + line)];
      return [insert(this.file.statements[0].getStart(this.file, true), line + newline + newline)];
    });
    return [...additions, ...promote(this.#promoted)];
  }

  #imported(isIt: (symbol: TS.Symbol | undefined) => boolean): string | undefined {
    for (const { importClause: clause, moduleSpecifier } of this.#declarations) {
      const named = clause?.namedBindings;
      const bindings = [
        ...(clause?.name ? [clause] : []),
        ...(named && ts.isNamedImports(named) ? named.elements : []),
      ];
      const found = bindings.find(({ name }) => name && isIt(symbolAt(this.project.checker, name)));
      // What another file hands on with `export type` cannot be made a value here.
      if (found && this.#exportOf(moduleSpecifier, isIt)) return this.#use(found);
      const exported = named && ts.isNamespaceImport(named) && this.#exportOf(moduleSpecifier, isIt);
      if (exported) return `${this.#use(named)}.${exported}`;
    }
    return undefined;
  }

  #use(binding: Binding): string | undefined {
    if (ts.isTypeOnlyImportDeclaration(binding)) {
      this.#promoted.add(binding);
      this.#loaded.add(this.project.fileAt(ts.findAncestor(binding, ts.isImportDeclaration)?.moduleSpecifier));
    }
    return binding.name?.text;
  }

  /** An import from the package, or from a barrel file that hands the value on, takes one more name. */
  #addToExisting(isIt: (symbol: TS.Symbol) => boolean): string | undefined {
    for (const { importClause: clause, moduleSpecifier } of this.#declarations) {
      const exported = this.#exportOf(moduleSpecifier, isIt);
      if (!exported || exported === 'default') continue;
      const named = clause?.isTypeOnly ? undefined : clause?.namedBindings;
      const hasRoom = named && ts.isNamedImports(named) && named.elements.length > 0;
      if (!hasRoom) this.#loaded.add(this.project.fileAt(moduleSpecifier));
      return this.#add(hasRoom ? named : (moduleSpecifier as TS.StringLiteral).text, exported, exported);
    }
    return undefined;
  }

  #exportOf(module: TS.Expression, isIt: (symbol: TS.Symbol) => boolean): string | undefined {
    return [...this.project.exportsOf(module)].find(([symbol]) => isIt(symbol))?.[1];
  }

  #add(target: TS.NamedImports | string, exported: string, wanted: string): string {
    const specifiers = this.#added.get(target) ?? new Set();
    const others = [...this.#added].flatMap(([other, names]) => (other === target ? [] : [...names]));
    const isTaken = (name: string): boolean =>
      namesIn(this.file).has(name) || others.some((one) => one.split(' ').at(-1) === name);
    let name = wanted;
    while (isTaken(name)) name = `Dto${name}`;
    this.#added.set(target, specifiers.add(name === exported ? name : `${exported} as ${name}`));
    return name;
  }

  #pathTo({ fileName }: TS.SourceFile): string {
    const path = relative(dirname(this.file.fileName), fileName).replaceAll('\\', '/');
    const written = this.#declarations.map(({ moduleSpecifier }) => (moduleSpecifier as TS.StringLiteral).text);
    const style = written.map((one) => /^\..*\.[cm]?([jt]s)$/.exec(one)?.[1]).find(Boolean);
    const extension = style ?? (this.file.impliedNodeFormat === ts.ModuleKind.ESNext ? 'js' : undefined);
    return path
      .replace(/^(?!\.\.\/)/, './')
      .replace(/(?:\.d)?\.([cm]?)tsx?$/, (_, format) => (extension || format ? `.${format}${extension ?? 'js'}` : ''));
  }
}

const declaredNames = new WeakMap<TS.SourceFile, Set<string>>();

/** The names that a file declares or imports, at any depth. */
function namesIn(file: TS.SourceFile): Set<string> {
  const declares = ({ parent }: TS.Node): boolean =>
    !ts.isClassElement(parent) &&
    !ts.isTypeElement(parent) &&
    !ts.isObjectLiteralElement(parent) &&
    !ts.isEnumMember(parent) &&
    !ts.isPropertyAccessExpression(parent);
  if (!declaredNames.has(file)) {
    const names = findAll(file, ts.isIdentifier).filter((one) => (one.parent as TS.NamedDeclaration).name === one);
    declaredNames.set(file, new Set(names.filter(declares).map(({ text }) => text)));
  }
  return declaredNames.get(file) as Set<string>;
}

/** Keeps a sorted list sorted, and one name to a line where that is so. */
function addSpecifier({ elements }: TS.NamedImports, specifier: string): Edit {
  const gap = /\r?\n[ \t]*$/.exec(elements[0].getFullText().slice(0, elements[0].getLeadingTriviaWidth()))?.[0] ?? ' ';
  const next = elements.find(({ propertyName, name }) => (propertyName ?? name).text > specifier);
  return next
    ? insert(next.getStart(), `${specifier},${gap}`)
    : insert(elements[elements.length - 1].end, `,${gap}${specifier}`);
}

/** `import type { A, B }` becomes `import { A, type B }`. */
function promote(bindings: ReadonlySet<Binding>): Edit[] {
  const withoutType = (node: TS.Node): Edit => replace(node.getStart(), node.getChildAt(1).getStart(), '');
  const clauses = new Set<TS.ImportClause>();
  const edits: Edit[] = [];
  for (const binding of bindings) {
    if (ts.isImportSpecifier(binding) && binding.isTypeOnly) edits.push(withoutType(binding));
    else clauses.add(ts.findAncestor(binding, ts.isImportClause) as TS.ImportClause);
  }
  for (const clause of clauses) {
    const others = findAll(clause, ts.isImportSpecifier).filter((one) => !bindings.has(one));
    edits.push(withoutType(clause), ...others.map((one) => insert(one.getStart(), 'type ')));
  }
  return edits;
}
