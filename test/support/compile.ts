import { join } from 'node:path';
import ts from 'typescript';

export const PROJECT = join(__dirname, '../..');

export const LEGACY_DECORATORS = { experimentalDecorators: true, emitDecoratorMetadata: true };

/** The compile errors of sources that are held in memory, against the built package, as `name:line: message`. */
export function compileErrors(sources: Record<string, string>, options: ts.CompilerOptions = {}): string[] {
  const files = new Map(Object.entries(sources).map(([name, text]) => [join(PROJECT, 'test', `${name}.ts`), text]));
  const all: ts.CompilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: ['node'],
    typeRoots: [join(PROJECT, 'node_modules/@types')],
    ...options,
  };
  const host = ts.createCompilerHost(all);
  const { readFile } = host;
  host.readFile = (name) => files.get(name) ?? readFile(name);
  return ts
    .getPreEmitDiagnostics(ts.createProgram([...files.keys()], all, host))
    .map(({ file, start, messageText }) => {
      const where = file
        ? `${file.fileName.slice(PROJECT.length + '/test/'.length, -3)}:${file.getLineAndCharacterOfPosition(start!).line + 1}`
        : '';
      return `${where}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
}
