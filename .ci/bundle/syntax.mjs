/** Every node of a syntax tree. */
export function nodesIn(node, found = []) {
  found.push(node);
  for (const inner of Object.values(node).flat()) if (inner?.type) nodesIn(inner, found);
  return found;
}

/** Every `require('name')` in a syntax tree. */
export function requiresIn(program) {
  return nodesIn(program).filter(({ type, callee }) => type === 'CallExpression' && callee.name === 'require');
}

/** The edit that puts this text in the place of a node. */
export const replacing = ({ start, end }, replacement) => ({ start, end, replacement });

/** The source with these edits, each of which replaces the text from `start` to `end`. They must not overlap. */
export function edited(source, edits) {
  return edits
    .toSorted((a, b) => b.start - a.start || b.end - a.end)
    .reduce((text, { start, end, replacement }) => text.slice(0, start) + replacement + text.slice(end), source);
}
