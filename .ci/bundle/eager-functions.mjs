// V8 skims each function when it reads the code around it, and reads it again at the first call, unless it is a
// `function` in brackets. So those that any first validation calls are written that way.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseAst } from 'rolldown/parseAst';
import { edited, nodesIn, replacing } from './syntax.mjs';

/** These only call their callback, so nothing can tell that it is no longer an arrow function. */
const LIST_METHODS = /^(?:every|filter|find|findIndex|findLast|flatMap|forEach|map|reduce|some)$/;

/** Rewrites the core, once the whole build is written and so can be run. */
export function markEagerFunctions(core) {
  const script = join(import.meta.dirname, 'first-validation.cjs');
  const env = { ...process.env, NODE_OPTIONS: '' };
  const starts = new Set(JSON.parse(execFileSync(process.execPath, [script], { env })));
  const wasCalled = ({ start }) => starts.has(start);

  const code = readFileSync(core, 'utf8');
  const program = parseAst(code);
  const callbacks = nodesIn(program).flatMap(callbackOf).filter(wasCalled);
  const declared = program.body.filter(isFunction).filter(wasCalled);
  const edits = callbacks.flatMap((arrow) => asFunction(arrow, code));
  writeFileSync(core, withConstants(edited(code, edits), new Set(declared.map(({ id }) => id.name))));
}

const isFunction = ({ type }) => type === 'FunctionDeclaration';

/** The arrow function that a call hands to a list's method, if a `function` would mean the same. */
function callbackOf({ type, callee, arguments: [first] = [] }) {
  if (type !== 'CallExpression' || !LIST_METHODS.test(callee.property?.name)) return [];
  return first?.type === 'ArrowFunctionExpression' && !first.async && !nodesIn(first).some(isLexical) ? [first] : [];
}

function isLexical({ type, name }) {
  return ['ThisExpression', 'Super', 'MetaProperty'].includes(type) || name === 'arguments';
}

function asFunction({ start, end, body, expression }, code) {
  const arrow = code.lastIndexOf('=>', body.start);
  return [
    { start, end: arrow + 2, replacement: `(function ${code.slice(start, arrow)}${expression ? '{ return (' : ''}` },
    { start: end, end, replacement: expression ? '); })' : ')' },
  ];
}

/** Makes constants of these functions. A constant is not hoisted, so they all go to the top. */
function withConstants(code, names) {
  const [useStrict, ...statements] = parseAst(code).body;
  const eager = statements.filter((one) => isFunction(one) && names.has(one.id.name));
  const constants = eager.map(({ id, start, end }) => `\nconst ${id.name} = (${code.slice(start, end)});`);
  const hoisted = { start: useStrict.end, end: useStrict.end, replacement: constants.join('') };
  return edited(code, [hoisted, ...eager.map((node) => replacing(node, ''))]);
}
