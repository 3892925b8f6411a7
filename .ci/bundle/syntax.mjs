/** Every `require('name')` in a syntax tree. */
export function requiresIn(node, found = []) {
  if (node.type === 'CallExpression' && node.callee.name === 'require') found.push(node);
  for (const inner of Object.values(node).flat()) if (inner?.type) requiresIn(inner, found);
  return found;
}

/** The source with these edits, each of which replaces the text from `start` to `end`. They must not overlap. */
export function edited(source, edits) {
  return edits
    .toSorted((a, b) => b.start - a.start || b.end - a.end)
    .reduce((text, { start, end, replacement }) => text.slice(0, start) + replacement + text.slice(end), source);
}
