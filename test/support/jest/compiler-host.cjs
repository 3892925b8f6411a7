const ts = require('typescript');

const parsed = new Map();

/** A host that also has `files`, by path. It parses Node's, TypeScript's and other packages' declarations only once. */
function compilerHost(files, options) {
  const host = ts.createCompilerHost(options);
  const { readFile, getSourceFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.readFile = (name) => files.get(name) ?? readFile(name);
  host.getSourceFile = (name, parsing, ...rest) => {
    if (!name.includes('/node_modules/')) return getSourceFile(name, parsing, ...rest);
    const key = JSON.stringify([name, parsing, options.strict]);
    if (!parsed.has(key)) parsed.set(key, getSourceFile(name, parsing, ...rest));
    return parsed.get(key);
  };
  return host;
}

module.exports = { compilerHost };
