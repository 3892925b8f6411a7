// The benchmark: see docs/reference/performance.md. --help lists the options.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { drawChart } from './chart.mjs';
import { measureCalls } from './measures/calls.mjs';
import { measureHttp } from './measures/http.mjs';
import { measureStartUp } from './measures/start-up.mjs';
import { start } from './measures/tools.mjs';
import { readOptions } from './options.mjs';
import { printCalls, printTable } from './tables.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { workloads, contenders, rounds, callsOnly, chart } = readOptions();

// The DTOs import the built package by name, and are compiled as users compile theirs.
// It is copied, as a link would make it load another class-transformer than the DTOs do.
rmSync(here('node_modules/dtogate'), { force: true, recursive: true });
for (const part of ['package.json', 'dist'])
  cpSync(here(`../../${part}`), here(`node_modules/dtogate/${part}`), { recursive: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', here('.')], {
  stdio: 'inherit',
});
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. A whole run takes about nine minutes.`);

const times = await measureCalls(contenders, workloads, rounds);
printCalls(times, contenders, workloads);
if (chart) {
  const shown = contenders
    .filter(({ name, runsOldDtos }) => !runsOldDtos && !name.includes(','))
    .map(({ name }) => name);
  writeFileSync(here('../../docs/reference/performance.svg'), drawChart(times, shown));
}

if (!callsOnly) await measureTheRest();

async function measureTheRest() {
  const http = await measureHttp();
  const scalings = [];
  for (const { name, file } of contenders.filter(({ name }) =>
    ['dtogate', 'z.compile', 'hand-written'].includes(name),
  )) {
    const scaler = start(new URL('measures/scaling.mjs', import.meta.url), [file], ['--expose-gc']);
    const { time, memory } = await scaler.next();
    scaler.stop();
    scalings.push([
      `50,000 lines against 5,000: ${name}`,
      `${time.toFixed(1)}× the time, ${memory.toFixed(1)}× the memory`,
    ]);
  }
  const startUp = measureStartUp();
  printTable(
    ['Measure', 'Figure'],
    [
      [
        'HTTP, 20 lines, against no validation',
        `${(http.ratio * 100).toFixed(1)}% (${Math.round(http.checked)} and ${Math.round(http.unchecked)} requests a second)`,
      ],
      ...scalings,
      [
        'Loading and a first validation',
        `${startUp.dtogate.toFixed(0)} ms; class-validator ${startUp.classValidator.toFixed(0)} ms; zod ${startUp.zod.toFixed(0)} ms`,
      ],
    ],
  );
}
