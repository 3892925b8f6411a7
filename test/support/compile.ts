import { join } from 'node:path';
import type { CompilerHost, CompilerOptions } from 'typescript';
import { loadTool } from './tools';

export const ts = loadTool<typeof import('typescript')>('typescript');

const { compilerHost } = loadTool<{ compilerHost(files: Map<string, string>, options: CompilerOptions): CompilerHost }>(
  './compiler-host.cjs',
);

export const PROJECT = join(__dirname, '../..');

export const LEGACY_DECORATORS = { experimentalDecorators: true, emitDecoratorMetadata: true };

/** The compile errors of sources that are held in memory, against the built package, as `name:line: message`. */
export function compileErrors(sources: Record<string, string>, options: CompilerOptions = {}): string[] {
  const files = new Map(Object.entries(sources).map(([name, text]) => [join(PROJECT, 'test', `${name}.ts`), text]));
  const all: CompilerOptions = {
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
  return ts
    .getPreEmitDiagnostics(ts.createProgram([...files.keys()], all, compilerHost(files, all)))
    .map(({ file, start, messageText }) => {
      const where = file
        ? `${file.fileName.slice(PROJECT.length + '/test/'.length, -3)}:${file.getLineAndCharacterOfPosition(start!).line + 1}`
        : '';
      return `${where}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
}
