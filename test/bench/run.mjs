// The benchmark: see docs/performance.md. With --chart it redraws that page's chart.
import { execFileSync } from 'node:child_process';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { drawChart, formatTime } from './chart.mjs';
import { CONTENDERS, measureCalls } from './measures/calls.mjs';
import { measureHttp } from './measures/http.mjs';
import { measureStartUp } from './measures/start-up.mjs';
import { start } from './measures/tools.mjs';
import { WORKLOADS } from './workloads.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const workloads = Object.keys(WORKLOADS);
const titles = Object.values(WORKLOADS).map(({ title }) => title);

function printTable(head, rows) {
  const all = [head, head.map(() => '---'), ...rows];
  const widths = head.map((_, column) => Math.max(...all.map((row) => row[column].length)));
  console.log(
    `\n${all.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`).join('\n')}`,
  );
}

// The DTOs import the built package by name, and are compiled as users compile theirs.
rmSync(here('node_modules/dtogate'), { force: true });
symlinkSync(here('../..'), here('node_modules/dtogate'), 'junction');
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', here('.')], {
  stdio: 'inherit',
});
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. This takes about six minutes.`);

const times = await measureCalls(CONTENDERS);
const cells = (cell) => workloads.map(cell);
printTable(
  ['Time of a call', ...titles],
  CONTENDERS.map(({ name }) => [name, ...cells((one) => (times[name][one] ? formatTime(times[name][one]) : ''))]),
);

const fastestPeer = (workload) =>
  Math.min(...CONTENDERS.filter(({ peer }) => peer).map(({ name }) => times[name][workload]));
const share = (name, other) => cells((one) => (times[name][one] / times[other][one]).toFixed(2));
const lead = (name, other) => cells((one) => `${Math.floor(times[other][one] / times[name][one])}×`);
printTable(
  ['dtogate', ...titles],
  [
    ["share of the fastest peer's time", ...cells((one) => (times.dtogate[one] / fastestPeer(one)).toFixed(2))],
    ['... of z.compile, both with 200 others', ...share('dtogate, 200 other DTOs', 'z.compile, 200 other schemas')],
    ['times faster than class-validator', ...lead('dtogate', 'class-validator')],
    ['... both with 200 others', ...lead('dtogate, 200 other DTOs', 'class-validator, 200 other DTOs')],
  ],
);
if (process.argv.includes('--chart')) {
  const shown = CONTENDERS.map(({ name }) => name).filter((name) => !name.includes(','));
  writeFileSync(here('../../docs/performance.svg'), drawChart(times, shown));
}

const http = await measureHttp();
const scalings = [];
for (const { name, file } of CONTENDERS.filter(({ name }) => ['dtogate', 'z.compile', 'hand-written'].includes(name))) {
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
      `${startUp.dtogate.toFixed(0)} ms; class-validator ${startUp.classValidator.toFixed(0)} ms`,
    ],
  ],
);
