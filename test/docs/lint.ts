import type { Linter } from 'eslint';
import type { Program } from 'typescript';
import { pathOf, PROJECT } from '../support/compile';
import { loadTool } from '../support/tools';

const tools = loadTool<{ Linter: typeof Linter; parser: Linter.Parser; plugin: typeof import('dtogate/eslint') }>(
  '../../eslint/linter.cjs',
);

/** How an example shows a mistake on purpose: at the end of the line, or alone on the line above it. */
const MARKER = '// ESLint reports';

/** What the recommended rules report in one source of a program and is not marked, and what is marked in vain. */
export function lintErrors(program: Program, name: string): string[] {
  const { text } = program.getSourceFile(pathOf(name))!;
  const marked = text
    .split('\n')
    .flatMap((line, index) => (line.includes(MARKER) ? [index + (line.trim().startsWith(MARKER) ? 2 : 1)] : []));
  const reports = new tools.Linter({ cwd: PROJECT }).verify(
    text,
    [
      { files: ['**/*.ts'], languageOptions: { parser: tools.parser, parserOptions: { programs: [program] } } },
      tools.plugin.configs.recommended,
    ],
    { filename: pathOf(name), allowInlineConfig: false },
  );
  return [
    ...reports
      .filter(({ line, fatal }) => fatal || !marked.includes(line))
      .map(({ line, message, ruleId }) => `${name}:${line}: ${message} (${ruleId})`),
    ...marked
      .filter((line) => !reports.some((report) => report.line === line))
      .map((line) => `${name}:${line}: It is marked as a mistake, but ESLint does not report it.`),
  ];
}
