import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

test('a short soak gets the right answer to every kind of request', () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(__dirname, 'soak.mjs'), '600', '2'], {
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  const report = JSON.parse(stdout);
  expect(report).toMatchObject({ requests: 600, failures: [] });
  expect(Object.keys(report.statuses)).toEqual(['200', '201', '400', '415', '422']);
  expect(Object.keys(report.kinds)).toHaveLength(13);
  expect(status).toBe(0);
}, 150_000);
