// The public API of the build, against the report in test/package/api.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from '../harness/commands.mjs';
import { HERE } from '../harness/files.mjs';

const WRITER = fileURLToPath(new URL('../harness/api-report.mjs', import.meta.url));
const CHECKED_IN = join(HERE, 'api');

export function checks(workspace, { update }) {
  const built = join(workspace.folder, 'api');
  // A process of its own, because it blocks for seconds and loads the build.
  const write = () => run(workspace.source, process.execPath, WRITER, JSON.stringify(workspace.exports), built);

  async function replace() {
    await write();
    rmSync(CHECKED_IN, { recursive: true, force: true });
    cpSync(built, CHECKED_IN, { recursive: true });
  }

  async function compare() {
    await write();
    await run(HERE, 'git', 'diff', '--no-index', '--exit-code', 'api', built).catch(({ message }) => {
      throw new Error(`${message}\nIf this change is meant, run: npm run test:package -- api --update`);
    });
  }

  return [update ? ['the report is written anew', replace] : ['the build matches the report', compare]];
}
