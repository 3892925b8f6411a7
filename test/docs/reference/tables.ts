// Reads the example rows from the source of the test tables, since a decorator's value does not say how it was written.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type TS from 'typescript';
import { ts } from '../../support/compile';

const FOLDERS = ['rules', 'filters', 'files', 'database', 'notation'];

/** An example row, as source code. */
export interface Written {
  row: string;
  /** What its file declares for it, such as a nested class. */
  declarations: string[];
  /** Its properties with their decorators, as in a class. There are none if the row names a whole class. */
  properties: string[];
}

/** The example rows of each table, by the table's name. */
export function writtenExamples(): Map<string, Written[]> {
  const paths = FOLDERS.map((folder) => join(__dirname, '../..', folder)).flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.test.ts'))
      .map((name) => join(folder, name)),
  );
  return new Map(paths.flatMap(tablesIn));
}

function tablesIn(path: string): [string, Written[]][] {
  const text = readFileSync(path, 'utf8');
  if (!text.includes("/outline'")) return [];
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true);
  return file.statements.flatMap((statement): [string, Written[]][] => {
    const call = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    if (!call || !ts.isCallExpression(call) || !/^(?:table|textTable)$/.test(call.expression.getText())) return [];
    const [name, rows] = call.arguments;
    if (!ts.isStringLiteral(name) || !ts.isArrayLiteralExpression(rows)) return [];
    return [[name.text, rows.elements.flatMap((row) => writtenIn(row, file))]];
  });
}

function writtenIn(row: TS.Expression, file: TS.SourceFile): Written[] {
  const example = membersOf(row).find(({ name }) => name.getText() === 'example')?.initializer;
  if (!example) return [];
  const properties = membersOf(example).map(({ name, initializer }) => {
    const decorators = ts.isArrayLiteralExpression(initializer) ? initializer.elements : [initializer];
    return `${decorators.map((one) => `@${one.getText()}`).join(' ')} ${(name as TS.StringLiteral).text};`;
  });
  return [{ row: row.getText(), declarations: declarationsFor(example.getText(), file), properties }];
}

function membersOf(node: TS.Expression): TS.PropertyAssignment[] {
  return ts.isObjectLiteralExpression(node) ? node.properties.filter(ts.isPropertyAssignment) : [];
}

/** The statements of a file that some code needs, and those that they need, in the file's order. */
function declarationsFor(code: string, file: TS.SourceFile): string[] {
  const needed: string[] = [];
  for (const statement of file.statements.toReversed()) {
    const text = statement.getText();
    const [, declared, enumName] = /^(?:class|enum|const) ([A-Z]\w+)|^defineEnum\('(\w+)'/m.exec(text) ?? [];
    const name = enumName ? `enum:${enumName}` : declared;
    if (name && new RegExp(`\\b${name}\\b`).test([code, ...needed].join('\n'))) needed.unshift(text);
  }
  return needed;
}
