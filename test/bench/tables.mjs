import { formatTime } from './chart.mjs';
import { GROUPS, WORKLOADS } from './workloads.mjs';

const share = (ours, theirs) => (ours / theirs).toFixed(2);
const lead = (ours, theirs) => `${Math.floor(theirs / ours)}×`;

export function printTable(head, rows) {
  const all = [head, head.map(() => '---'), ...rows];
  const widths = head.map((_, column) => Math.max(...all.map((row) => row[column].length)));
  console.log(
    `\n${all.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`).join('\n')}`,
  );
}

/** For each group of workloads, the times and then dtogate's ratios. What was not measured is left out. */
export function printCalls(times, contenders, workloads) {
  const timeOf = (name, workload) => times[name]?.[workload];
  const fastestPeer = (workload) =>
    contenders
      .filter(({ name, peer }) => peer && timeOf(name, workload))
      .sort((a, b) => timeOf(a.name, workload) - timeOf(b.name, workload))[0]?.name;
  const compare = (ours, theirs, show, workload) =>
    timeOf(ours, workload) && timeOf(theirs, workload) && show(timeOf(ours, workload), timeOf(theirs, workload));
  const crowded = 'dtogate, 200 other DTOs';

  const timeRows = contenders.map(({ name }) => [name, (one) => timeOf(name, one) && formatTime(timeOf(name, one))]);
  const ratioRows = [
    ['the fastest peer', fastestPeer],
    ["share of that peer's time", (one) => compare('dtogate', fastestPeer(one), share, one)],
    ["share of z.compile's time", (one) => compare('dtogate', 'z.compile', share, one)],
    ['... both with 200 others', (one) => compare(crowded, 'z.compile, 200 other schemas', share, one)],
    ['times faster than class-validator', (one) => compare('dtogate', 'class-validator', lead, one)],
    ['... both with 200 others', (one) => compare(crowded, 'class-validator, 200 other DTOs', lead, one)],
  ];
  const compiledRows = [
    ['times faster than class-validator', 'dtogate/class-validator', 'class-validator'],
    ["times faster than Nest's pipe", 'dtogate/class-validator/nest', "Nest's pipe"],
  ].flatMap(([label, ours, theirs]) => [
    [label, (one) => compare(ours, theirs, lead, one)],
    ['... both with 200 others', (one) => compare(`${ours}, 200 other DTOs`, `${theirs}, 200 other DTOs`, lead, one)],
  ]);
  for (const group of GROUPS) {
    const columns = group.filter((workload) => workloads.includes(workload));
    printByWorkload('Time of a call', timeRows, columns);
    if (times.dtogate) printByWorkload('dtogate', ratioRows, columns);
    printByWorkload("class-validator's DTOs, compiled", compiledRows, columns);
  }
}

function printByWorkload(corner, rows, workloads) {
  const filled = rows
    .map(([label, cellOf]) => [label, ...workloads.map((workload) => cellOf(workload) ?? '')])
    .filter((row) => row.slice(1).some(Boolean));
  if (filled.length > 0) printTable([corner, ...workloads.map((workload) => WORKLOADS[workload].title)], filled);
}
