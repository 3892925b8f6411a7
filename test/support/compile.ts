import { join } from 'node:path';
import type { CompilerHost, CompilerOptions, Program } from 'typescript';
import { loadTool } from './tools';

export const ts = loadTool<typeof import('typescript')>('typescript');

const { compilerHost } = loadTool<{ compilerHost(files: Map<string, string>, options: CompilerOptions): CompilerHost }>(
  './compiler-host.cjs',
);

export const PROJECT = join(__dirname, '../..');

export const LEGACY_DECORATORS = { experimentalDecorators: true, emitDecoratorMetadata: true };

/** The compile errors of sources that are held in memory, against the built package, as `name:line: message`. */
export function compileErrors(sources: Record<string, string>, options: CompilerOptions = {}): string[] {
  return errorsIn(programOf(sources, options));
}

/** Where the program has the source of that name. */
export function pathOf(name: string): string {
  return join(PROJECT, 'test', `${name}.ts`);
}

export function programOf(sources: Record<string, string>, options: CompilerOptions): Program {
  const files = new Map(Object.entries(sources).map(([name, text]) => [pathOf(name), text]));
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
  return ts.createProgram([...files.keys()], all, compilerHost(files, all));
}

export function errorsIn(program: Program): string[] {
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const where = file
      ? `${file.fileName.slice(PROJECT.length + '/test/'.length, -3)}:${file.getLineAndCharacterOfPosition(start!).line + 1}`
      : '';
    return `${where}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}
