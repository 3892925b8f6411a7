// Compiles TypeScript for Jest, one file at a time and with no check of types. TypeScript 7 emits what 6 does, decorators'
// metadata included, in a tenth of the time.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { version } from 'typescript7';
import { API, formatDiagnostics } from 'typescript7/sync';

const TSCONFIG = join(import.meta.dirname, '../../tsconfig.json');
const BASE_TSCONFIG = join(import.meta.dirname, '../../../tsconfig.json');

/** All that the output depends on, beside the source. */
const SETTINGS = [version, ...[import.meta.filename, TSCONFIG, BASE_TSCONFIG].map((path) => readFileSync(path))].join();

let compiler;
let compilerOptions;

export default {
  getCacheKey: (source, path, { instrument }) =>
    createHash('sha1')
      .update(JSON.stringify([SETTINGS, path, instrument, source]))
      .digest('hex'),

  process(source, fileName) {
    // This starts a process, which a run with a full cache does not need.
    compiler ??= new API();
    compilerOptions ??= { ...compiler.parseConfigFile(TSCONFIG).options, sourceMap: true };
    const output = compiler.transpileModule(source, { fileName, compilerOptions, reportDiagnostics: true });
    if (output.diagnostics?.length) throw new SyntaxError(formatDiagnostics(output.diagnostics, compiler));
    return { code: output.outputText, map: { ...JSON.parse(output.sourceMapText), sources: [fileName] } };
  },
};
