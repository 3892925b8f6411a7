// docs/guide/tutorial.md, from its first command to its last response.
import assert from 'node:assert/strict';
import { CHECKOUT, read } from '../harness/files.mjs';
import { follow } from '../harness/reader.mjs';

const TUTORIAL = read(CHECKOUT, 'docs/guide/tutorial.md');

export function checks(workspace) {
  return [['every request gets the response that is shown', () => followTutorial(workspace)]];
}

async function followTutorial(workspace) {
  const steps = TUTORIAL.split(/^## /m).filter((section) => /^\d+\. /.test(section));
  assert.ok(steps.length > 0);
  for (const step of steps) assert.match(step, /^curl /m, `This step sends no request: ${step.split('\n')[0]}`);

  const responses = await follow(workspace, 'tutorial', TUTORIAL);
  assert.equal(responses.length, TUTORIAL.match(/^curl /gm).length);
}
