// The real ESLint, parser and compiler, and the built plugin, on files that are held in memory.
const { join } = require('node:path');
const { Linter } = require('eslint');
const ts = require('typescript');
const { parser } = require('typescript-eslint');
const plugin = require('dtogate/eslint');

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2022.d.ts', 'lib.esnext.decorators.d.ts'],
  types: [],
};

const parsed = new Map();

/** `files` are by their paths from this folder. `config` is added to the recommended one. */
function createProject(files, compilerOptions, config = {}) {
  const options = { ...OPTIONS, ...compilerOptions };
  const texts = new Map(Object.entries(files).map(([name, text]) => [join(__dirname, name), text]));
  const host = ts.createCompilerHost(options, true);
  const { readFile, fileExists, getSourceFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.readFile = (path) => texts.get(path) ?? readFile(path);
  host.fileExists = (path) => texts.has(path) || fileExists(path);
  host.directoryExists = (path) => path.startsWith(__dirname) || ts.sys.directoryExists(path);
  host.getSourceFile = (path, ...rest) => {
    if (texts.has(path)) return getSourceFile(path, ...rest);
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, ...rest));
    return parsed.get(path);
  };

  let program;
  const programWith = (path, text) => {
    if (!program || texts.get(path) !== text) {
      texts.set(path, text);
      program = ts.createProgram([...texts.keys()], options, host, program);
    }
    return program;
  };
  const parseForESLint = (text, given) =>
    parser.parseForESLint(text, { ...given, programs: [programWith(given.filePath, text)] });
  const configs = [
    { files: ['**/*.{ts,mts,cts}'], languageOptions: { parser: { parseForESLint } } },
    plugin.configs.recommended,
    config,
  ];
  const linter = new Linter({ cwd: join(__dirname, '../..') });
  const read = (name) => texts.get(join(__dirname, name));

  return {
    read,
    lint: (name, text = read(name)) => linter.verify(text, configs, join(__dirname, name)),
    /** As `eslint --fix`. It gives what is left. */
    fix: (name) => linter.verifyAndFix(read(name), configs, join(__dirname, name)).messages,
    compileErrors(name) {
      const path = join(__dirname, name);
      const file = programWith(path, read(name)).getSourceFile(path);
      return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
        ({ start, messageText }) =>
          `${file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
      );
    },
  };
}

module.exports = { createProject, Linter, parser, plugin };
