// What the core loads, what it can do without, and where it cannot run.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildProgram } from '../harness/builds.mjs';
import { run } from '../harness/commands.mjs';
import { HERE, read } from '../harness/files.mjs';
import { node } from '../harness/tools.mjs';

/** Prints every name that `require('dtogate')` asks for, whether it is installed or not. */
const LIST_REQUIRED = `
  const Module = require('node:module');
  const { require: original } = Module.prototype;
  const names = new Set();
  Module.prototype.require = function (name) {
    if (!name.startsWith('.') && !Module.isBuiltin(name)) names.add(name);
    return original.call(this, name);
  };
  require('dtogate');
  console.log(JSON.stringify([...names]));
`;

/** Prints the chunks that are loaded after a first validation, after a rarer rule, and after a rule string. */
const LIST_CHUNKS = `
  const { Email, Iban, tryValidateClassSync, validateValueSync } = require('dtogate');
  const chunks = () => Object.keys(require.cache).flatMap((path) => /chunks.(.+)\\.js$/.exec(path)?.[1] ?? []);
  class User {}
  Email()(User.prototype, 'email');
  tryValidateClassSync(User, { email: 'ada@example.com' });
  const first = chunks();
  Iban();
  const second = chunks();
  validateValueSync('a', 'string');
  console.log(JSON.stringify([first, second, chunks().includes('notation')]));
`;

/** Prints what is said of each name of up to three of these letters. Many are as near to one rule as to another. */
const hintsOf = (path) => `
  const { Mime, validateValueSync } = await import('${path}');
  Mime('png');
  const letters = ['', ...'aehimnsx'];
  for (const name of letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)))) {
    try {
      validateValueSync('a', name);
    } catch ({ message }) {
      console.log(message);
    }
  }
`;

/** Prints the errors of a rule of one's own that has the name of a built-in one in a late chunk, and so its meaning. */
const OWN_NUMERIC = `
  const { defineRule, IsString, Min, tryValidateClassSync } = require('dtogate');
  const Numeric = defineRule({ name: 'numeric', message: 'no', test: () => () => true });
  class Order {}
  for (const decorate of [IsString(), Numeric(), Min(5)]) decorate(Order.prototype, 'amount');
  console.log(['7', '00004'].map((amount) => tryValidateClassSync(Order, { amount }).valid).join());
`;

/** Forgets every module, as Jest's `resetModules` does, before the chunk for rule strings is needed. */
const AFTER_RESET = `
  const { configure, defineRule, tryValidateValueSync } = require('dtogate');
  defineRule({ name: 'never', message: 'no', test: () => () => false });
  configure({ messages: { never: 'configured' } });
  for (const path of Object.keys(require.cache)) delete require.cache[path];
  console.log(tryValidateValueSync('a', 'never').errors[0].message);
`;

/** Prints the stack of a mistake that the core finds. */
const STACK = `
  try {
    require('dtogate').tryValidateClassSync(class Empty {}, {});
  } catch (error) {
    console.log(error.stack);
  }
`;

export function checks(workspace) {
  const buildSmallest = async (compiler, format) => {
    const project = await workspace.bareProject();
    for (const name of Object.keys(workspace.manifest.optionalDependencies)) {
      assert.ok(!existsSync(join(project, 'node_modules', name)), `${name} was installed`);
    }
    const combination = { compiler, decorators: 'legacy', format, node: 20 };
    return buildProgram(project, 'smallest', read(HERE, 'consumer/smallest.ts'), combination);
  };
  return [
    [
      "require('dtogate') asks for no package but reflect-metadata",
      async () => {
        const names = await run(await workspace.project(), node(20), '--eval', LIST_REQUIRED);
        assert.deepEqual(JSON.parse(names), ['dtogate', 'reflect-metadata']);
      },
    ],
    [
      'a first validation loads only the core, and a rarer rule or a rule string its own chunk',
      async () => {
        const output = await run(await workspace.project(), node(20), '--eval', LIST_CHUNKS);
        assert.deepEqual(JSON.parse(output), [['core'], ['core', 'more-rules'], true]);
      },
    ],
    [
      'whichever family of rules is loaded first, a misspelt name gets the hint that it gets in a bundle',
      async () => {
        const hints = async (path) =>
          run(await workspace.project(), node(20), '--input-type=module', '--eval', hintsOf(path));
        const onNode = await hints('dtogate');
        assert.match(onNode, /did you mean "iban"/);
        assert.equal(onNode, await hints('./node_modules/dtogate/dist/esm/index.mjs'));
      },
    ],
    [
      "a rule of one's own has the meaning of the built-in one of its name, though that is in a late chunk",
      async () => {
        const output = await run(await workspace.project(), node(20), '--eval', OWN_NUMERIC);
        assert.equal(output.trim(), 'true,false');
      },
    ],
    [
      'the core keeps the names of its functions for a stack trace',
      async () => {
        const stack = await run(await workspace.project(), node(20), '--eval', STACK);
        assert.match(stack, /^DefinitionError: .*at requireDtoClass .*at resolveTarget .*at Variants\.for /s);
      },
    ],
    [
      'a chunk that is loaded after a reset of the modules has the same rules and settings',
      async () => {
        const output = await run(await workspace.project(), node(20), '--eval', AFTER_RESET);
        assert.equal(output.trim(), 'configured');
      },
    ],
    ...[
      ['swc', 'CommonJS', 'a program'],
      ['esbuild', 'CommonJS', 'a CommonJS bundle'],
      ['esbuild', 'ESM', 'an ESM bundle'],
    ].map(([compiler, format, what]) => [
      `${what} of the core runs without optional packages, and names one when it is needed`,
      async () => {
        const { folder, args } = await buildSmallest(compiler, format);
        const [, subscriber, missing] = (await run(folder, node(20), ...args)).split('\n');
        assert.equal(subscriber, '{"email":"ada@example.com"}');
        assert.match(missing, /npm install file-type/);
      },
    ]),
    [
      'where code generation is forbidden, the class is interpreted',
      async () => {
        const { folder, args } = await buildSmallest('swc', 'ESM');
        const output = await run(folder, node(24), '--disallow-code-generation-from-strings', ...args);
        assert.equal(output, await run(folder, node(24), ...args));
        assert.match(output, /^declared\n{"email":"ada@example.com"}/);
      },
    ],
  ];
}
