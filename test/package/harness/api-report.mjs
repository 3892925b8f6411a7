// Run in a built copy of the package: writes a page for each key of `exports`, and one for rule strings.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { inspect } from 'node:util';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import ts from 'typescript6';
import { read, writeFiles } from './files.mjs';

const exported = JSON.parse(process.argv[2]);
const files = exported.flatMap(({ entryPoints }) => entryPoints.map(({ types }) => types));
const SCRATCH = resolve('build/api');

const require = createRequire(resolve('package.json'));
// Loading it registers the built-in rules and filters.
require('./dist/esm/notation/names.mjs');

function configFor(types) {
  const compilerOptions = { target: 'ES2022', module: 'node16', types: ['node'], strict: true, skipLibCheck: true };
  return ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve(),
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { files, compilerOptions } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'entry',
        reportFolder: SCRATCH,
        reportTempFolder: join(SCRATCH, 'temp'),
      },
    },
  });
}

const compilerState = CompilerState.create(configFor(files[0]), { additionalEntryPoints: files });

/** The declarations that an entry point exports or reaches, without the extractor's comments. */
function declarationsOf(types) {
  const problems = [];
  const messageCallback = (message) => {
    if (message.logLevel === 'error') problems.push(message.formatMessageWithLocation(resolve()));
    message.handled = true;
  };
  const { succeeded } = Extractor.invoke(configFor(types), { compilerState, localBuild: true, messageCallback });
  if (!succeeded) throw new Error(problems.join('\n'));
  const [, code] = /^```ts\n(.*)^```/ms.exec(read(SCRATCH, 'entry.api.md'));
  const blocks = code.replace(/^ *\/\/.*\n/gm, '').split(/\n{2,}/);
  return blocks.map((block) => block.trim()).filter(Boolean);
}

/** `declare global` and `declare module` for another package, which the extractor leaves out. */
function augmentations() {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const declarationFiles = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  return declarationFiles.sort().flatMap((file) => {
    const source = ts.createSourceFile(file, read('dist', file), ts.ScriptTarget.Latest);
    return source.statements
      .filter((node) => ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.name.text === 'global'))
      .filter((node) => !node.name.text.startsWith('.'))
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, source));
  });
}

/** A line for each name, with its arguments in order, and one for each setting's default and each alias. */
function namesInStrings(vocabulary) {
  const lines = require('./dist/esm/model/declarations/registry.mjs')
    .listDefinitions(vocabulary)
    .flatMap(({ definition: { name, params = [], settings = {}, aliases = [] } }) => [
      params.length > 0 ? `${name}:${params.join(',')}` : name,
      ...Object.entries(settings).map(([setting, value]) => `${name} { ${setting}: ${inspect(value)} }`),
      ...aliases.map((alias) => `${alias} = ${name}`),
    ]);
  return lines.sort().join('\n');
}

const section = (title, language, code) =>
  `# ${title}\n\n<!-- prettier-ignore -->\n\`\`\`${language}\n${code}\n\`\`\`\n`;

const core = declarationsOf(exported.find(({ name }) => name === 'dtogate').entryPoints[0].types);
const onCorePage = new Set(core.map((block) => block.replace(/^export /, '')));

function entrySection({ specifier, types }) {
  // What an entry point only reaches, and the core's page has word for word, is not repeated.
  const blocks = specifier === 'dtogate' ? core : declarationsOf(types).filter((block) => !onCorePage.has(block));
  return section(
    specifier,
    'ts',
    blocks.map((block) => markTypeOnly(block, require(specifier))).join('\n\n') || 'export {};',
  );
}

/** The extractor writes `export type { SomeClass }` as it writes `export { SomeClass }`. */
function markTypeOnly(block, values) {
  const name = /^export (?:abstract )?(?:class|const|enum|function) (\w+)/.exec(block)?.[1];
  return name === undefined || name in values ? block : `// Exported as a type only.\n${block}`;
}

writeFiles(process.argv[3], {
  ...Object.fromEntries(
    exported.map(({ name, entryPoints }) => [
      `${name.replace(/^dtogate\/|\/\*$/g, '').replaceAll('/', '-')}.md`,
      entryPoints.map(entrySection).join('\n'),
    ]),
  ),
  'augmentations.md': section("Additions to other packages' types", 'ts', augmentations().join('\n\n')),
  'rule-strings.md': [
    section('Keywords', 'text', require('./dist/esm/notation/names.mjs').KEYWORDS.toSorted().join('\n')),
    section('Rules', 'text', namesInStrings('rule')),
    section('Filters', 'text', namesInStrings('filter')),
  ].join('\n'),
});
