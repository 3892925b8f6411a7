import { execFileSync } from 'node:child_process';
import { PROJECT } from '../support/compile';

/** A process keeps the zone that it started in, so each zone needs one of its own. It uses the built package. */
const SCRIPT = `
  const { tryValidateValueSync } = require('dtogate');
  Date.now = () => Date.UTC(2024, 2, 10, 23, 30);
  const outcomes = JSON.parse(process.argv[1]).map(([rules, value]) => tryValidateValueSync(value, rules));
  console.log(JSON.stringify({
    offset: new Date(2024, 0, 1).getTimezoneOffset(),
    results: outcomes.map((one) => (one.valid ? one.value : one.errors[0].rule)),
  }));
`;

const MIDNIGHT = '2024-03-10T00:00:00.000Z';

// In Los Angeles the clocks skipped 02:30 on that day.
const CASES = [
  ['date', '2024-03-10', MIDNIGHT],
  ['date', '10/03/2024', MIDNIGHT],
  ['date', '2024-03-10 02:30', '2024-03-10T02:30:00.000Z'],
  ['date|dateFormat:MM/DD/YYYY', '03/10/2024', MIDNIGHT],
  ['date|dateFormat:D MMM YYYY H:mm', '10 Mar 2024 2:30', '2024-03-10T02:30:00.000Z'],
  ['date|dateFormat:YYYY-MM-DD HH:mm Z', '2024-03-10 05:30 +05:30', MIDNIGHT],
  ['date|dateFormat:HH:mm', '23:30', '2000-01-01T23:30:00.000Z'],
  ['date|dateFormat:X', '1710028800', MIDNIGHT],
  ['date|dateEquals:today', '2024-03-10', MIDNIGHT],
  ['date|after:10/03/2024', '2024-03-10T00:00Z', 'after'],
  ['date|before:10/03/2024', '2024-03-10T00:00Z', 'before'],
];

test.each([
  ['UTC', 0],
  ['America/Los_Angeles', 480],
  ['Pacific/Kiritimati', -840],
])('dates are the same instants under TZ=%s', (TZ, offset) => {
  const options = { cwd: PROJECT, env: { ...process.env, TZ }, encoding: 'utf8' } as const;
  const output = execFileSync(process.execPath, ['-e', SCRIPT, JSON.stringify(CASES)], options);
  expect(JSON.parse(output)).toEqual({ offset, results: CASES.map(([, , result]) => result) });
});
