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
  const files = {
    dtogate: 'build/contenders/dtogate.js',
    classValidator: 'build/contenders/class-validator.js',
    zod: 'contenders/zod.mjs',
  };
  const times = { dtogate: [], classValidator: [], zod: [] };
  for (let round = 0; round < rounds; round++) {
    for (const [name, all] of Object.entries(times)) {
      const file = fileURLToPath(new URL(`../${files[name]}`, import.meta.url));
      all.push(Number(String(execFileSync(process.execPath, ['-e', FIRST_CALL, file, input]))));
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}
