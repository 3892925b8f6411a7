import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { WORKLOADS } from '../workloads.mjs';
import { median } from './tools.mjs';

const FIRST_CALL = `
  const start = performance.now();
  const { validators, read } = require(process.argv[1]);
  if (!read(validators.user(JSON.parse(process.argv[2]))).value) process.exit(1);
  console.log(performance.now() - start);`;

/** The median milliseconds, in a new process, to load a library, declare the DTOs and validate once. */
export function measureStartUp(rounds = 15) {
  const input = JSON.stringify(WORKLOADS.flat.make(1).input);
  const times = { dtogate: [], 'class-validator': [] };
  for (let round = 0; round < rounds; round++) {
    for (const [name, all] of Object.entries(times)) {
      const file = fileURLToPath(new URL(`../build/contenders/${name}.js`, import.meta.url));
      all.push(Number(String(execFileSync(process.execPath, ['-e', FIRST_CALL, file, input]))));
    }
  }
  return { dtogate: median(times.dtogate), classValidator: median(times['class-validator']) };
}
