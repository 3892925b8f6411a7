import assert from 'node:assert/strict';
import autocannon from 'autocannon';
import { order } from '../workloads.mjs';
import { median, start } from './tools.mjs';

const headers = { 'content-type': 'application/json' };
const requests = Array.from({ length: 16 }, (_, n) => ({
  method: 'POST',
  headers,
  body: JSON.stringify(order(n, 20)),
}));

/** The medians over several pairs of servers, since two processes of the same code differ by some percent. */
export async function measureHttp(route, { pairs = 9, rounds = 21, amount = 2000 } = {}) {
  const results = [];
  for (let pair = 0; pair < pairs; pair++) results.push(await measurePair(route, rounds, amount));
  const medianOf = (key) => median(results.map((result) => result[key]));
  return { checked: medianOf('checked'), unchecked: medianOf('unchecked'), ratio: medianOf('ratio') };
}

/** Requests a second with and without validation, and the median of their ratio over interleaved rounds. */
async function measurePair(route, rounds, amount) {
  const servers = ['checked', 'unchecked'].map((name) => ({
    name,
    rates: [],
    ...start(new URL('../build/measures/server.js', import.meta.url), [name, route]),
  }));
  try {
    const ports = await Promise.all(servers.map(({ next }) => next()));
    for (const [index, server] of servers.entries()) {
      server.url = `http://127.0.0.1:${ports[index].port}/orders`;
      const { status } = await fetch(server.url, { method: 'POST', headers, body: '{"lines":[{}]}' });
      assert.equal(status, server.name === 'checked' ? 422 : 200);
      const answer = await (await fetch(server.url, requests[0])).json();
      assert.deepEqual(answer, route === 'echo' ? order(0, 20) : { lines: 20 });
    }
    for (let round = -15; round < rounds; round++) {
      for (const { url, rates } of round % 2 ? servers.toReversed() : servers) {
        const rate = await load(url, amount);
        if (round >= 0) rates.push(rate);
      }
    }
  } finally {
    for (const { stop } of servers) stop();
  }
  const [checked, unchecked] = servers.map(({ rates }) => rates);
  return {
    checked: median(checked),
    unchecked: median(unchecked),
    ratio: median(checked.map((rate, round) => rate / unchecked[round])),
  };
}

/** Timed from the first response to the last, since autocannon's own clock ticks in whole samples. */
async function load(url, amount) {
  let first, last;
  const run = autocannon({ url, requests, amount, connections: 16, sampleInt: 50 });
  run.on('response', () => {
    last = performance.now();
    first ??= last;
  });
  assert.equal((await run)['2xx'], amount);
  return (amount * 1000) / (last - first);
}
