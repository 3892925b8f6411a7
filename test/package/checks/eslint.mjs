// The plugin from the tarball, under ESLint's own command.
import assert from 'node:assert/strict';
import { run } from '../harness/commands.mjs';
import { read, writeFiles } from '../harness/files.mjs';
import { node, tsc } from '../harness/tools.mjs';
import { locked } from '../harness/workspace.mjs';

const VERSIONS = ['eslint@9.39.5', locked('eslint')];

const TYPED = '{ languageOptions: { parserOptions: { projectService: true } } }';

/** Each way to load the plugin. They are type-checked too. */
const CONFIGS = {
  'default.config.mjs': `import { defineConfig } from 'eslint/config';
    import tseslint from 'typescript-eslint';
    import dtogate from 'dtogate/eslint';
    export default defineConfig(tseslint.configs.base, dtogate.configs.recommended, { plugins: { dtogate } }, ${TYPED});`,
  'named.config.mjs': `import tseslint from 'typescript-eslint';
    import { configs } from 'dtogate/eslint';
    export default tseslint.config(tseslint.configs.base, { extends: [configs.recommended] }, ${TYPED});`,
  'required.config.cjs': `const { defineConfig } = require('eslint/config');
    const tseslint = require('typescript-eslint');
    const dtogate = require('dtogate/eslint');
    module.exports = defineConfig(tseslint.configs.base, { plugins: { dtogate }, extends: ['dtogate/recommended'] }, ${TYPED});`,
};

const WRITTEN = `import { Email, Optional } from 'dtogate';
export class SignUp {
  @Email() email!: string;
  @Optional() roles?: ('member' | 'admin')[];
}
`;

const FIXED = `import { Each, Email, In, Optional, Required } from 'dtogate';
export class SignUp {
  @Required() @Email() email!: string;
  @Optional() @Each(In(['member', 'admin'])) roles?: ('member' | 'admin')[];
}
`;

export function lintChecks(workspace) {
  return VERSIONS.map((version) => [`the plugin writes decorators under ${version}`, () => lint(workspace, version)]);
}

async function lint(workspace, version) {
  const others = ['@types/node', 'typescript', 'typescript-eslint'].map(locked);
  const project = await workspace.install(workspace.tarball, version, ...others);
  const compilerOptions = { strict: true, module: 'nodenext', target: 'ES2022', types: ['node'], skipLibCheck: true };
  writeFiles(project, {
    ...CONFIGS,
    'tsconfig.json': {
      files: ['dto.ts', ...Object.keys(CONFIGS)],
      compilerOptions: { ...compilerOptions, checkJs: true, noEmit: true },
    },
  });
  for (const config of Object.keys(CONFIGS)) {
    writeFiles(project, { 'dto.ts': WRITTEN });
    await run(project, node(22), 'node_modules/eslint/bin/eslint.js', '--config', config, '--fix', 'dto.ts');
    assert.equal(read(project, 'dto.ts'), FIXED, config);
  }
  await tsc(6, project);
}
