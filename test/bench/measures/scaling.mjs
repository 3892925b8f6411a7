// Run as a child with --expose-gc: the time of a contender's call, and the memory that its result holds, at two sizes.
import assert from 'node:assert/strict';
import { order } from '../workloads.mjs';
import { median, undisturbed } from './tools.mjs';

const { validators, read } = await import(new URL(`../${process.argv[2]}`, import.meta.url));

// Both sizes work through 200,000 lines of input, so that neither fits a cache that the other misses.
const sizes = [5000, 50_000].map((lines) => ({
  inputs: Array.from({ length: 200_000 / lines }, (_, n) => JSON.parse(JSON.stringify(order(n, lines)))),
  times: [],
  bytes: [],
}));

for (const { inputs } of sizes) for (const input of inputs) assert.ok(read(validators.order(input)).value);

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

for (let round = 0; round < 40; round++) {
  for (const { inputs, times } of sizes) {
    const start = performance.now();
    for (let repeat = 0; repeat < 5; repeat++) for (const input of inputs) assert.ok(validators.order(input));
    times.push((performance.now() - start) / inputs.length / 5);
  }
}

function bytesHeld(inputs) {
  const before = heap();
  const results = inputs.map(validators.order);
  return (heap() - before) / results.length;
}
for (let round = 0; round < 5; round++) for (const { inputs, bytes } of sizes) bytes.push(bytesHeld(inputs));

const [small, large] = sizes;
process.send({
  time: undisturbed(large.times) / undisturbed(small.times),
  memory: median(large.bytes) / median(small.bytes),
});
