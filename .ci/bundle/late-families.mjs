// Some families of rules and filters are in late chunks, so they are registered out of turn, or not yet. This tells the
// registry how to load them, and each module's turn. That order decides between equally good hints at a misspelt name.
import { join, relative } from 'node:path';
import { CORE, FAMILIES, loaderOf } from './late-chunks.mjs';

const MAY_DEFINE = /^(?:rules|filters|files|database)\b/;
const TURN = /\$turnOf\(("[^"]+")\)/g;

export function lateFamilies(lib) {
  const registry = JSON.stringify(join(lib, 'model/declarations/registry.ts'));
  return {
    name: 'late-families',
    transform(source, id) {
      if (!MAY_DEFINE.test(relative(lib, id)) || !/\b(?:define|publish)\w*[(<]/.test(source)) return null;
      return `import { setTurn } from ${registry}; setTurn($turnOf(${JSON.stringify(id)}));${source}`;
    },
    renderChunk(code, { fileName }) {
      const order = inOrderOfRunning(join(lib, 'index.ts'), this);
      const numbered = code.replace(TURN, (_, id) => order.indexOf(JSON.parse(id)));
      return fileName === CORE ? `${numbered}\nregisterLate([${Object.keys(FAMILIES).map(loaderOf)}]);` : numbered;
    },
  };
}

/** A module and all that it imports, in the order in which they would run if none were late. */
function inOrderOfRunning(id, context, seen = new Set()) {
  if (seen.has(id)) return [];
  seen.add(id);
  const imported = context.getModuleInfo(id)?.importedIds ?? [];
  return [...imported.flatMap((inner) => inOrderOfRunning(inner, context, seen)), id];
}
