// Sends mixed good and bad requests to a shop that it starts on 127.0.0.1, checks every answer, and prints JSON.
// Usage: npm run build:samples && node test/samples/soak.mjs [count = 100000] [minutes at most = 20]
//
// The heap is V8's heapUsed in the shop's process, with no request open and after full collections. Stored rows are
// not in it: PGlite keeps them in WebAssembly memory and array buffers, which are reported beside it.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launch } from './launch.cjs';
import { KINDS, newCustomer } from './soak/requests.mjs';

const [count = 100_000, minutes = 20] = process.argv.slice(2).map(Number);
assert(Number.isInteger(count) && count >= 100 && minutes > 0, 'Usage: soak.mjs [count, from 100] [minutes at most]');

const CONNECTIONS = 16;
const ROUNDS = 10;
const WARM_ROUNDS = 2;
// Compiled code also lives on the heap. Over 100,000 requests this allows a leak of 26 bytes for each.
const MAX_HEAP_GROWTH = 2 * 2 ** 20;
const MARK = /mark\d+x/g;
const ENGLISH = /\b(?:must|is|be|the|has)\b/;

let seed = 1;
const pick = (items) => items[(seed = (seed * 48271) % 2147483647) % items.length];
const deck = Object.entries(KINDS).flatMap(([kind, [weight, make]]) => Array(weight).fill([kind, make]));
const tally = (counts, key) => (counts[key] = (counts[key] ?? 0) + 1);
const megabytes = (bytes) => Number((bytes / 2 ** 20).toFixed(2));

const TMPDIR = mkdtempSync(join(tmpdir(), 'dtogate-soak-'));
process.on('exit', () => rmSync(TMPDIR, { recursive: true, force: true }));
const probe = fileURLToPath(new URL('soak/heap-probe.cjs', import.meta.url));
const shop = await launch('shop', { env: { TMPDIR }, execArgv: ['--expose-gc', '--require', probe] });

const report = {
  requests: 0,
  seconds: 0,
  statuses: {},
  kinds: {},
  heapMB: [],
  outsideHeapMB: [],
  failed: 0,
  failures: [],
};
const started = performance.now();
setTimeout(() => {
  console.error(`Out of time after ${report.requests} requests: ${JSON.stringify(report)}`);
  process.exit(1);
}, minutes * 60_000).unref();

function fail(reason) {
  if (++report.failed <= 10) report.failures.push(reason);
}

const fetchBytes = async (path) => Buffer.from(await (await fetch(shop.url + path)).arrayBuffer());

async function exchange(customer, [kind, make]) {
  const mark = `mark${++report.requests}x`;
  const language = pick(['en', 'de']);
  const { method, path, body, headers, status, errors, check } = make({ mark, customer, pick, fetchBytes });
  tally(report.kinds, kind);
  let text;
  try {
    const response = await fetch(shop.url + path, {
      method,
      body,
      headers: { ...headers, 'accept-language': language },
    });
    tally(report.statuses, response.status);
    text = await response.text();

    const own = [mark, ...(JSON.stringify(customer).match(MARK) ?? [])];
    for (const found of text.match(MARK) ?? []) assert(own.includes(found), `it holds the data of ${found}`);
    assert.equal(response.status, status);

    const answer = JSON.parse(text);
    for (const { message } of answer.errors ?? [])
      assert.equal(ENGLISH.test(message), language === 'en', 'wrong language');
    if (errors)
      assert.deepEqual(
        answer.errors.map(({ field, rule }) => `${field}:${rule}`),
        errors,
      );
    else await check(answer);
  } catch (error) {
    fail(`${kind} (${mark}, ${language}) ${method} ${path}: ${error.cause ?? error.message}; got ${text}`);
  }
}

const customers = Array.from({ length: CONNECTIONS }, () => ({}));
await Promise.all(customers.map((customer) => exchange(customer, ['sign-up', newCustomer])));

const heaps = [];
for (let round = 1; round <= ROUNDS; round++) {
  await Promise.all(
    customers.map(async (customer) => {
      while (report.requests < (count * round) / ROUNDS) await exchange(customer, pick(deck));
    }),
  );
  shop.child.send('measure');
  const [{ heapUsed, external }] = await once(shop.child, 'message');
  heaps.push(heapUsed);
  report.heapMB.push(megabytes(heapUsed));
  report.outsideHeapMB.push(megabytes(external));
}
report.seconds = Math.round((performance.now() - started) / 1000);

const growth = heaps.at(-1) - heaps[WARM_ROUNDS - 1];
if (growth > MAX_HEAP_GROWTH) fail(`The heap grew by ${megabytes(growth)} MB after the warm-up.`);

await shop.stop();
if (shop.written.stderr) fail(`The shop logged: ${shop.written.stderr.slice(0, 2000)}`);
if (readdirSync(TMPDIR).length > 0) fail(`Files were left: ${readdirSync(TMPDIR)}`);

console.log(JSON.stringify(report, null, 2));
process.exitCode = report.failed > 0 ? 1 : 0;
