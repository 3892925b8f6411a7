// ESLint 10 reads only this file; it hands over the rules of .eslintrc.json, and turns its import table into rules.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix, sep } from 'node:path';
import { FlatCompat } from '@eslint/eslintrc';
import js from '@eslint/js';

const root = import.meta.dirname;
const compat = new FlatCompat({ baseDirectory: root, recommendedConfig: js.configs.recommended });

/** For each folder under lib/, the folders and files that it may import besides its own. */
const { importTable } = JSON.parse(readFileSync(join(root, '.eslintrc.json'), 'utf8')).settings;
const rows = Object.keys(importTable);

const isWithin = (path, folder) => `${path}/`.startsWith(`${folder}/`);

// A row names only the rows above it, so no folders can import each other in a circle.
rows.forEach((row, index) => {
  for (const allowed of importTable[row]) {
    const below = rows.slice(index).find((other) => isWithin(other, allowed) || isWithin(allowed, other));
    if (below) throw new Error(`In the import table, "${row}" names "${below}", which is not above it.`);
  }
});

/** The pattern of the imports that lead from a folder to a path, or into it. */
function importsOf(path, folder) {
  const spell = (target) =>
    (posix.relative(`/${folder}`, `/${target}`) || '.').replace(/^(?!\.)/, './').replace(/[./]/g, '\\$&');
  if (posix.basename(path) === 'index') return `(?:${spell(path)}|${spell(posix.dirname(path))})$`;
  return `${spell(path)}(?:$|\\/(?!\\.\\.))`;
}

/** Imports are relative, so each folder needs a pattern of its own. A folder with no row may import only itself. */
function restrictImports(folder) {
  const row = folder === '.' ? 'index' : (rows.findLast((one) => isWithin(folder, one)) ?? folder);
  const allowed = importTable[row] ?? [];
  const depth = folder.split('/').length - row.split('/').length;
  const leavesRow = folder === '.' ? '\\.' : `(?:\\.\\.\\/){${depth}}\\.\\.`;
  const regex = `^(?!${[row, ...allowed].map((path) => importsOf(path, folder)).join('|')})(?:${leavesRow}|dtogate)`;
  const message = `By the import table in .eslintrc.json, ${row} imports ${allowed.join(', ') || 'nothing of ours'}.`;
  // The first rule does not see `require()` and `import()`.
  const calls = `:matches(CallExpression[callee.name='require'], ImportExpression, TSImportType)`;
  return {
    files: [posix.join('lib', folder, '*.ts')],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      'no-restricted-syntax': ['error', { selector: `${calls} > Literal[value=/${regex}/]`, message }],
    },
  };
}

const sources = readdirSync(join(root, 'lib'), { recursive: true }).filter((path) => path.endsWith('.ts'));
const folders = new Set(sources.map((path) => dirname(path).replaceAll(sep, '/')));

export default [
  { files: ['**/*.{ts,mts,cts}'] },
  ...compat.extends('./.eslintrc.json'),
  ...Array.from(folders, restrictImports),
];
