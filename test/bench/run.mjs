// The benchmark: see docs/reference/performance.md. --help lists the options.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { drawChart, formatTime } from './chart.mjs';
import { measureCalls } from './measures/calls.mjs';
import { measureHttp } from './measures/http.mjs';
import { measureResponses, RESPONSES } from './measures/responses.mjs';
import { measureStartUp } from './measures/start-up.mjs';
import { start } from './measures/tools.mjs';
import { readOptions } from './options.mjs';
import { printCalls, printTable } from './tables.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { workloads, contenders, rounds, callsOnly, responsesOnly, chart } = readOptions();

// The DTOs import the built package by name, and are compiled as users compile theirs.
// It is copied, as a link would make it load another class-transformer than the DTOs do.
rmSync(here('node_modules/dtogate'), { force: true, recursive: true });
for (const part of ['package.json', 'dist'])
  cpSync(here(`../../${part}`), here(`node_modules/dtogate/${part}`), { recursive: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', here('.')], {
  stdio: 'inherit',
});
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. A whole run takes about twelve minutes.`);

if (!responsesOnly) await measureValidation();
if (responsesOnly || !callsOnly) await measureSerializing();
if (!responsesOnly && !callsOnly) await measureTheRest();

async function measureValidation() {
  const times = await measureCalls(contenders, workloads, rounds);
  printCalls(times, contenders, workloads);
  if (chart) {
    const shown = contenders
      .filter(({ name, runsOldDtos }) => !runsOldDtos && !name.includes(','))
      .map(({ name }) => name);
    writeFileSync(here('../../docs/reference/performance.svg'), drawChart(times, shown));
  }
}

async function measureSerializing() {
  const { serialize, instanceToPlain } = await measureResponses(rounds);
  printTable(
    ['Time of a response', ...Object.values(RESPONSES)],
    [
      ['serialize', ...serialize.map(formatTime)],
      ['instanceToPlain', ...instanceToPlain.map(formatTime)],
      ['times faster', ...serialize.map((time, index) => (instanceToPlain[index] / time).toFixed(0))],
    ],
  );
  const echo = await measureHttp('echo', { pairs: 3, rounds: 11 });
  printTable(
    ['Measure', 'Figure'],
    [['HTTP, 20 lines echoed, against plain @Body() and the defaults', showRates(echo)]],
  );
}

function showRates({ ratio, checked, unchecked }) {
  return `${(ratio * 100).toFixed(1)}% (${Math.round(checked)} and ${Math.round(unchecked)} requests a second)`;
}

async function measureTheRest() {
  const http = await measureHttp('count');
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
      ['HTTP, 20 lines, against no validation', showRates(http)],
      ...scalings,
      [
        'Loading and a first validation',
        `${startUp.dtogate.toFixed(0)} ms; class-validator ${startUp.classValidator.toFixed(0)} ms; zod ${startUp.zod.toFixed(0)} ms`,
      ],
    ],
  );
}
