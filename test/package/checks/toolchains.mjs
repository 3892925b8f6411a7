// One consumer, built by each compiler and run by each Node.
import assert from 'node:assert/strict';
import { buildProgram, describe } from '../harness/builds.mjs';
import { run } from '../harness/commands.mjs';
import { HERE, read } from '../harness/files.mjs';
import { node } from '../harness/tools.mjs';
import { lintChecks } from './eslint.mjs';

/** Each compiler meets both kinds of decorators and both formats. docs/integrations/toolchains.md has this table. */
const COMBINATIONS = [
  { compiler: 'tsc 5.9', decorators: 'legacy', format: 'CommonJS', node: 20, target: 'ES2020' },
  { compiler: 'tsc 5.9', decorators: 'standard', format: 'ESM', node: 22 },
  { compiler: 'tsc 6', decorators: 'legacy', format: 'ESM', node: 20 },
  { compiler: 'tsc 6', decorators: 'standard', format: 'CommonJS', node: 24 },
  { compiler: 'tsc 7', decorators: 'legacy', format: 'CommonJS', node: 22 },
  { compiler: 'tsc 7', decorators: 'legacy', format: 'ESM', node: 24 },
  { compiler: 'tsc 7', decorators: 'standard', format: 'ESM', node: 20 },
  { compiler: 'tsx', decorators: 'legacy', format: 'CommonJS', node: 24 },
  { compiler: 'tsx', decorators: 'legacy', format: 'ESM', node: 20 },
  { compiler: 'tsx', decorators: 'standard', format: 'CommonJS', node: 20 },
  { compiler: 'tsx', decorators: 'standard', format: 'ESM', node: 22 },
  { compiler: 'swc', decorators: 'legacy', format: 'CommonJS', node: 20 },
  { compiler: 'swc', decorators: 'legacy', format: 'ESM', node: 22, minify: true },
  { compiler: 'swc', decorators: 'standard', format: 'CommonJS', node: 22, minify: true },
  { compiler: 'swc', decorators: 'standard', format: 'ESM', node: 24 },
  { compiler: 'esbuild', decorators: 'legacy', format: 'CommonJS', node: 20, minify: true },
  { compiler: 'esbuild', decorators: 'legacy', format: 'ESM', node: 22 },
  { compiler: 'esbuild', decorators: 'standard', format: 'CommonJS', node: 22 },
  { compiler: 'esbuild', decorators: 'standard', format: 'ESM', node: 24, minify: true },
];

export function checks(workspace) {
  const misfits = ['tsc 5.9', 'tsc 6', 'tsc 7'].flatMap((compiler) =>
    ['legacy', 'standard'].map((decorators) => [
      `${compiler} says why a ${decorators} decorator does not fit`,
      () => compileMisfit(workspace, { compiler, decorators, format: 'CommonJS', node: 20 }),
    ]),
  );
  return [
    ...COMBINATIONS.map((combination) => [describe(combination), () => runConsumer(workspace, combination)]),
    ...misfits,
    ...lintChecks(workspace),
  ];
}

async function compileMisfit(workspace, combination) {
  const source = "import { Email } from 'dtogate';\nexport class A { @Email() a!: number; }\n";
  const built = buildProgram(await workspace.project(), 'misfit', source, combination);
  await assert.rejects(built, /main\.ts\(2,.*DecoratorNeedsPropertyOfType<string>/s);
}

async function runConsumer(workspace, combination) {
  const { compiler, decorators, format } = combination;
  const source = read(HERE, 'consumer/core.ts');
  const { folder, args } = await buildProgram(await workspace.project(), 'core', source, combination);
  // The consumer's last act is to say what it ran as.
  assert.deepEqual(JSON.parse(await run(folder, node(combination.node), ...args)), {
    node: combination.node,
    decorators,
    format,
    emitsTypes: decorators === 'legacy' && compiler !== 'tsx' && compiler !== 'esbuild',
  });
}
