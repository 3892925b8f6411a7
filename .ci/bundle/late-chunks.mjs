// On Node, most of the time that loading takes goes into reading source. So `require('dtogate')` reads one chunk, the
// core, and each chunk that is listed here is read when something in it is first used. The source does not show this.
import { join, posix, relative, sep } from 'node:path';
import { edited, nodesIn, replacing } from './syntax.mjs';

/** The late chunks that define rules or filters. All are loaded before a name is looked up: see late-families.mjs. */
export const FAMILIES = {
  'more-rules': anyOf(
    /^rules\/(?:characters|codes|comparisons|consent|digits|exclusions|key-presence|keys|lists|numbers|password)/,
    /^rules\/(?:satisfies|substrings|times|support\/keys)|^filters\/(?:conversion|encodings|lists)/,
    /^database\/rules|^model\/support\/repeats/,
  ),
  'file-rules': /^files\/(?:actions|define|detection\/types|dimensions|optional|rules|sizes|spelled-settings)/,
};

/**
 * The modules of each late chunk, by their paths in lib/. Loading one must do nothing else that others count on. A
 * module that the core does not import need not be listed.
 */
const LATE = {
  ...FAMILIES,
  interpreter: /^compiler\/interpret\//,
  passes: /^compiler\/emit\/(?:passes\/|choice)/,
  references: /^(?:model\/resolve\/(?:companions|reading|site-references)|plan\/(?:exclusions|reads))/,
  intersections: /^model\/(?:(?:classes|resolve)\/(?:intersect|tag-class)|values\/same-data)/,
  notation:
    /^(?:notation\/|features\/rule-strings|model\/support\/written-settings|(?:rules|filters|files|database)\/index)/,
  uploads: /^files\/(?:storage\/|detection\/(?!types)|content|prepare|to-upload)/,
  lookups: /^database\/(?:conditions|search|values)/,
  'json-schema': /^json-schema\/(?!index|standard-schema)/,
  serializers: /^responses\/(?!serialize\.|error)/,
  'date-formats':
    /^rules\/support\/(?:date-bound|date-format|date-tokens|date-writer|dayjs|php-date-format|relative-date)/,
  patterns: /^rules\/support\/(?:php-pattern|php-characters)/,
};

export const CORE = 'chunks/core.js';
/** How the main entry point refers to an export of the core. */
const OF_MAIN_ENTRY = 'require_core.';
const nameOf = (fileName) => posix.basename(fileName, '.js');
export const loaderOf = (fileName) => `load_${nameOf(fileName).replaceAll('-', '_')}`;
const isLate = (fileName) => fileName.startsWith('chunks/') && Object.hasOwn(LATE, nameOf(fileName));
const isFamilies = (fileName) => isLate(fileName) && Object.hasOwn(FAMILIES, nameOf(fileName));

function anyOf(...patterns) {
  return new RegExp(patterns.map(({ source }) => source).join('|'));
}

/** Rolldown's option `codeSplitting`. What the main entry point imports goes into the core, or into a late chunk. */
export function splitting(lib) {
  let ofMainEntry;
  function name(id, context) {
    const pathOf = (one) => relative(lib, one).replaceAll(sep, '/');
    ofMainEntry ??= importedBy(join(lib, 'index.ts'), context);
    if (!ofMainEntry.has(id)) return null;
    return Object.keys(LATE).find((chunk) => LATE[chunk].test(pathOf(id))) ?? nameOf(CORE);
  }
  return { includeDependenciesRecursively: false, groups: [{ name, debugName: 'late-chunks' }] };
}

function importedBy(entry, context) {
  const found = new Set(context.getModuleInfo(entry).importedIds);
  for (const id of found) for (const inner of context.getModuleInfo(id)?.importedIds ?? []) found.add(inner);
  return found;
}

/**
 * Makes the chunks load each other as described above. Only the core requires a late chunk, and hands itself over. If
 * the chunk required the core, it would get a second one, with other settings, once a test runner has reset its modules.
 */
export function lateChunks(lib) {
  return {
    name: 'late-chunks',
    // The ESLint plugin looks up exports by name. Bundled, that would need a table of them in the main entry point.
    resolveId: (specifier, importer) =>
      specifier === '../../index' && importer === join(lib, 'eslint/read/library.ts')
        ? { id: '../index.js', external: true }
        : null,
    renderChunk(code, { fileName }, _options, { chunks }) {
      const program = this.parse(code);
      const imports = program.body.flatMap((statement) => importOf(statement, fileName) ?? []);
      const late = imports.filter(({ from }) => isLate(from));
      const toCore = `require('./${posix.relative(posix.dirname(fileName), CORE)}')`;
      const removed = late.map(({ statement }) => replacing(statement, ''));

      if (fileName === CORE) return edited(code, [...removed, ...deferred(late, program, chunks, '')]) + LOADERS;
      if (fileName === 'index.js') return edited(code, [...removed, ...deferred(late, program, chunks, OF_MAIN_ENTRY)]);
      // The other entry points are for those who need all that they import.
      if (!isLate(fileName))
        return edited(
          code,
          late.map(({ call, from }) => replacing(call, `${toCore}.${loaderOf(from)}()`)),
        );

      const body = edited(code, [
        ...removed,
        ...imports.filter(({ from }) => from === CORE).flatMap((one) => asConstants(one, program, chunks[CORE])),
        // A definition hands on functions while its chunk loads, and may never call them.
        ...(isFamilies(fileName)
          ? deferred(late, program, chunks, '$core.')
          : usesOf(late, program).map(({ from, node }) => replacing(node.object, `$core.${loaderOf(from)}()`))),
      ]);
      // The brackets tell V8 to compile the function at once. It would otherwise read the source twice.
      return `module.exports = (function ($core, exports) {${body}\nreturn exports;\n});\n`;
    },
  };
}

const LOADERS = Object.keys(LATE)
  .map((name) => {
    const load = loaderOf(name);
    return `
let ${load}_result;
function ${load}() {
\treturn ${load}_result ??= require('./${name}.js')(exports, {});
}
exports.${load} = ${load};`;
  })
  .join('');

/** Edits that load a chunk where it is used. A function that is only handed on or exported loads it when it is called. */
function deferred(imports, program, chunks, prefix) {
  const callees = new Set(nodesIn(program).map(({ callee }) => callee));
  return usesOf(imports, program).map(({ from, node }) => {
    const { name } = node.property;
    const loaded = `${prefix}${loaderOf(from)}().${name}`;
    if (callees.has(node)) return replacing(node, loaded);
    if (declaresFunction(chunks[from], name)) return replacing(node, standIn(name, loaded, prefix === ''));
    // All that the package exports of a family is a function that makes a decorator, and has no name.
    const isFactory = prefix === OF_MAIN_ENTRY && isFamilies(from);
    return replacing(node, isFactory ? `(...args) => ${loaded}(...args)` : loaded);
  });
}

/** In a table of the core it leaves its place to the real function, so that later calls take no detour. */
function standIn(name, loaded, isInCore) {
  const leave = isInCore ? `if (this?.${name} === ${name}) this.${name} = ${loaded}; ` : '';
  return `function ${name}(...args) { ${leave}return ${loaded}(...args); }`;
}

/** Edits that give a late chunk the core's exports as constants, which V8 reads faster than properties. */
function asConstants(ofCore, program, { modules }) {
  const mayChange = (name) => Object.values(modules).some(({ code }) => code?.includes(`\nlet ${name}`));
  const uses = usesOf([ofCore], program).map(({ node }) => ({ node, name: node.property.name }));
  const constants = new Set(uses.map(({ name }) => name).filter((name) => !mayChange(name)));
  return [
    replacing(ofCore.statement, [...constants].map((name) => `const $${name} = $core.${name};`).join('\n')),
    ...uses.map(({ node, name }) => replacing(node, constants.has(name) ? `$${name}` : `$core.${name}`)),
  ];
}

/** `const variable = require('./chunk.js')`, or the call alone. */
function importOf(statement, fileName) {
  const declarator = statement.declarations?.[0];
  const call = declarator?.init ?? statement.expression;
  const path = call?.callee?.name === 'require' ? call.arguments[0].value : '';
  if (!path.startsWith('.') || !path.endsWith('.js')) return undefined;
  return { statement, call, variable: declarator?.id.name, from: posix.join(posix.dirname(fileName), path) };
}

/** Each `variable.name` of these imports. */
function usesOf(imports, program) {
  const files = new Map(imports.flatMap(({ variable, from }) => (variable ? [[variable, from]] : [])));
  return nodesIn(program)
    .filter(({ type, object }) => type === 'MemberExpression' && files.has(object.name))
    .map((node) => ({ node, from: files.get(node.object.name) }));
}

function declaresFunction({ modules }, name) {
  return Object.values(modules).some(({ code }) => code?.includes(`function ${name}(`));
}
