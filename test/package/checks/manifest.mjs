// What linters, and a look into the tarball, say of the package as it would be published.
import assert from 'node:assert/strict';
import { run } from '../harness/commands.mjs';
import { tool } from '../harness/tools.mjs';

export function checks(workspace) {
  const { folder, tarball } = workspace;
  return [
    [
      'publint has nothing to say',
      async () => {
        const report = await run(folder, process.execPath, tool('publint/src/cli.js'), 'run', tarball, '--strict');
        assert.ok(report.includes('All good!'), report);
      },
    ],
    [
      'attw finds no problem',
      () => {
        // Left to itself it would skip the keys with a star.
        const specifiers = workspace.exports.flatMap(({ entryPoints }) => entryPoints.map((one) => one.specifier));
        const attw = tool('@arethetypeswrong/cli/dist/index.js');
        return run(folder, process.execPath, attw, tarball, '--no-definitely-typed', '--entrypoints', ...specifiers);
      },
    ],
    [
      'the tarball holds the build, the README and the licence, and nothing else',
      async () => {
        const files = (await run(folder, 'tar', '-tzf', tarball)).trim().split('\n');
        const others = files.filter((file) => !/^package\/dist\/.+\.(?:m?js|d\.m?ts)$/.test(file));
        assert.deepEqual(others.sort(), ['package/LICENSE', 'package/README.md', 'package/package.json']);
      },
    ],
  ];
}
