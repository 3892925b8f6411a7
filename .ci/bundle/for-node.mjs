import { minifySync } from 'rolldown/utils';

/** V8 keeps this many exports in a slow table, which each call would search, until they are some object's prototype. */
const FAST_EXPORTS = '\nfor (const _ in Object.create(exports)) break;\n';

/** How a chunk exports. Only a `let` can change later; any other need not make each call go through a getter. */
const GETTER =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{\s+enumerable: true,\s+get: function \(\) \{\s+return ([\w$.]+);\s+\}\s+\}\);/gm;
const ASSIGNMENT = /^exports\.([\w$]+) = ([\w$]+);\n?/gm;

/** One such character makes Node decode a whole file the slow way. In text and in a pattern its escape means the same. */
const NOT_ASCII = /[\x80-\uffff]/g;
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Adapts the CommonJS build, so that it loads fast, and a call from one chunk to another costs no more than others. */
export function forNode() {
  return {
    name: 'for-node',
    renderChunk(code, { fileName }) {
      // Rolldown declares a class by `var`, which V8 must read anew at each use.
      const constant = code.replace(/^var (?=[\w$]+ = class\b)/gm, 'const ');
      if (fileName.startsWith('entries/')) return constant;
      const mayChange = new Set(Array.from(code.matchAll(/^let ([\w$]+)/gm), ([, name]) => name));
      const assign = (getter, name, value) => (mayChange.has(value) ? getter : `exports.${name} = ${value};`);
      const assigned = constant.replace(GETTER, assign);
      if (fileName !== 'chunks/core.js') return assigned + FAST_EXPORTS;
      return withShortLocals(exportedInLoop(assigned)).replace(NOT_ASCII, escaped) + FAST_EXPORTS;
    },
  };
}

/** Short names are read faster. Lines stay, and so do the names of functions and classes, which a stack trace shows. */
function withShortLocals(source) {
  const { code, errors } = minifySync('core.cjs', source, {
    compress: false,
    mangle: { toplevel: false, keepNames: true },
    codegen: { removeWhitespace: false },
  });
  if (errors.length > 0) throw new Error(errors[0].message);
  return code;
}

/** An assignment that runs only once costs several times as much as one turn of a loop. */
function exportedInLoop(code) {
  const all = [...code.matchAll(ASSIGNMENT)];
  const [names, values] = [1, 2].map((group) => all.map((match) => match[group]).join());
  return `${code.replace(ASSIGNMENT, '')}
const $exported = [${values}];
'${names}'.split(',').forEach((name, index) => { exports[name] = $exported[index]; });`;
}
