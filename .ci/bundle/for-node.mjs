import { dirname, join, posix, relative, sep } from 'node:path';
import { edited, requiresIn } from './syntax.mjs';

const OWN = 'dtogate-own:';

/** V8 keeps this many exports in a slow table, which each call would search, until they are some object's prototype. */
const FAST_EXPORTS = '\nfor (const _ in Object.create(module.exports)) break;\n';

/** How a chunk exports. Only a `let` can change later; any other need not make each call go through a getter. */
const GETTER =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{\s+enumerable: true,\s+get: function \(\) \{\s+return ([\w$.]+);\s+\}\s+\}\);/gm;

const isOfModule = ({ arguments: [{ value = '' }] }) => value.startsWith('.') && !value.endsWith('.json');

/** Adapts the CommonJS build: a module of ours that is loaded by `require` stays a file of its own, and so stays lazy. */
export function forNode(lib) {
  return {
    name: 'for-node',
    transform(source, id) {
      if (!source.includes("require('.")) return null;
      const own = requiresIn(this.parse(source, { lang: 'ts' })).filter(isOfModule);
      const edits = own.map(({ arguments: [{ start, end, value }] }) => {
        const path = join(dirname(id), value);
        const fileName = `chunks/lazy-${relative(lib, path).replaceAll(sep, '-')}.js`;
        this.emitFile({ type: 'chunk', id: `${path}.ts`, fileName, preserveSignature: 'strict' });
        return { start, end, replacement: JSON.stringify(OWN + fileName) };
      });
      return edited(source, edits);
    },
    renderChunk(code, { fileName }) {
      // Rolldown declares a class by `var`, which V8 must read anew at each use.
      const constant = code.replace(/^var (?=[\w$]+ = class\b)/gm, 'const ');
      const linked = constant.replaceAll(OWN, `./${posix.relative(posix.dirname(fileName), '.') || '.'}/`);
      if (fileName.startsWith('entries/')) return linked;
      const mayChange = new Set(Array.from(code.matchAll(/^let ([\w$]+)/gm), ([, name]) => name));
      const assign = (getter, name, value) => (mayChange.has(value) ? getter : `exports.${name} = ${value};`);
      return linked.replace(GETTER, assign) + FAST_EXPORTS;
    },
  };
}
