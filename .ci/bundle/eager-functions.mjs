import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseAst } from 'rolldown/parseAst';
import { edited, replacing } from './syntax.mjs';

/**
 * V8 skims each function when it loads a file, and reads it again at the first call, unless the function stands in
 * brackets. This puts brackets around those of the written core that any first validation calls.
 */
export function markEagerFunctions(core) {
  const script = join(import.meta.dirname, 'first-validation.cjs');
  const env = { ...process.env, NODE_OPTIONS: '' };
  const called = new Set(JSON.parse(execFileSync(process.execPath, [script], { env })));
  const code = readFileSync(core, 'utf8');
  const [useStrict, ...statements] = parseAst(code).body;
  const eager = statements.filter(({ type, start }) => type === 'FunctionDeclaration' && called.has(start));
  // A constant is not hoisted as a function is, so they all go to the top.
  const constants = eager.map(({ id, start, end }) => `\nconst ${id.name} = (${code.slice(start, end)});`);
  const hoisted = { start: useStrict.end, end: useStrict.end, replacement: constants.join('') };
  writeFileSync(core, edited(code, [hoisted, ...eager.map((node) => replacing(node, ''))]));
}
