import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { edited, replacing, requiresIn } from './syntax.mjs';

/** The packages that run anywhere. On Node they are loaded at the first need; a bundler must see them imported. */
const PORTABLE = /^(?:validator|dayjs)(?:\/|$)/;

/** Evaluating one of these does nothing that a bundler would have to keep. */
const INERT = /^(?:ArrowFunctionExpression|FunctionExpression|Literal|Identifier)$/;

/**
 * Adapts the ES modules, so that a bundle holds only what is used, and loads where there is no Node:
 *
 * - Each top-level constant is marked as pure. Whatever must happen on import is therefore written as a statement.
 * - A module that `imports` in package.json names is imported by its alias, which leads a browser to a stand-in.
 * - What comes from Node, and the packages that need it, are looked up at run time by lib/platform/node.ts.
 */
export function forBundlers(lib) {
  const platform = JSON.stringify(join(lib, 'platform/node.ts'));
  const { imports: aliases } = JSON.parse(readFileSync(join(lib, '../package.json'), 'utf8'));
  const pathOf = (target) => target.replace(/^\.\/dist\/esm\/|\.mjs$/g, '');
  return {
    name: 'for-bundlers',
    buildStart() {
      for (const path of new Set(Object.values(aliases).flatMap(Object.values).map(pathOf)))
        this.emitFile({ type: 'chunk', id: join(lib, `${path}.ts`), fileName: `${path}.mjs` });
    },
    resolveId(specifier, importer) {
      if (!specifier.startsWith('.') || importer === undefined) return null;
      const wanted = join(dirname(importer), specifier);
      const alias = Object.keys(aliases).find((name) =>
        [wanted, join(wanted, 'index')].includes(join(lib, pathOf(aliases[name].default))),
      );
      return alias ? { id: alias, external: true } : null;
    },
    transform(source, id) {
      if (!id.endsWith('.ts')) return null;
      const program = this.parse(source, { lang: 'ts' });
      const imports = [];
      const edits = [
        ...program.body.flatMap(markPure),
        ...program.body.flatMap(importFromNode),
        ...requiresIn(program).map((call) => replaceRequire(call, imports)),
      ];
      const code = edited(source, edits);
      const helpers = ['fromNode', 'requireFromNode'].filter((name) => code.includes(`$${name}(`));
      imports.push(...helpers.map((name) => `import { ${name} as $${name} } from ${platform};`));
      // This edition leaves out the stand-ins for `Map` and `Set`.
      return imports.join('') + code.replace("import 'reflect-metadata'", "import 'reflect-metadata/lite'");
    },
    renderChunk(code) {
      const { body } = this.parse(code);
      // A bundler keeps an unused class that has static members or computed keys. By now a class is an expression.
      const values = body.flatMap(({ declarations = [] }) => declarations.map(({ init }) => init));
      const classes = values.filter((value) => value?.type === 'ClassExpression');
      return edited(code, [...classes.flatMap(asPure), ...body.filter(isIdleImport).map((one) => replacing(one, ''))]);
    },
  };
}

/** An import of one of our modules that takes nothing from it. By `sideEffects`, bundlers skip it, and esbuild warns. */
function isIdleImport({ type, specifiers, source }) {
  return type === 'ImportDeclaration' && specifiers.length === 0 && source.value.startsWith('.');
}

/** The call is what bundlers may drop. Without it they would keep the arguments, as a spread could run a getter. */
function markPure(statement) {
  const { type, declarations } = statement.declaration ?? statement;
  if (type !== 'VariableDeclaration') return [];
  return declarations.filter(({ init }) => init && !INERT.test(init.type)).flatMap(({ init }) => asPure(init));
}

function asPure({ start, end }) {
  return [
    { start, end: start, replacement: '/* @__PURE__ */ (() => (' },
    { start: end, end, replacement: '))()' },
  ];
}

function importFromNode({ type, importKind, source, specifiers, start, end }) {
  if (type !== 'ImportDeclaration' || importKind === 'type' || !source.value.startsWith('node:')) return [];
  const constants = specifiers
    .filter((one) => one.importKind !== 'type')
    .map(
      ({ local, imported }) => `const ${local.name} = /* @__PURE__ */ $fromNode(${source.raw}, '${imported.name}');`,
    );
  return [{ start, end, replacement: constants.join('') }];
}

function replaceRequire({ start, end, callee, arguments: [{ value: name = '' }] }, imports) {
  if (!PORTABLE.test(name) && !name.startsWith('.')) return { start, end: callee.end, replacement: '$requireFromNode' };
  const variable = `$${name.replace(/.*\//, '').replace(/\W/g, '_')}${imports.length}`;
  // Node, which runs these modules for some test runners, wants the extension of a file within a package.
  imports.push(`import * as ${variable} from '${/^\w+\//.test(name) ? `${name}.js` : name}';`);
  return { start, end, replacement: variable };
}
