// postgres.js comes only as an ES module, and Prisma's client loads its query compiler with import(). Jest runs neither.
const { ModuleKind, ScriptTarget, transpileModule } = require('typescript');

const compilerOptions = { module: ModuleKind.CommonJS, target: ScriptTarget.ES2022, esModuleInterop: true };

exports.process = (source) => ({ code: transpileModule(source, { compilerOptions }).outputText });
