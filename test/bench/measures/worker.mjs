// One contender in its own process. It checks its results, then times whatever workload it is asked to.
import assert from 'node:assert/strict';
import { ACCEPTANCES, REFUSALS } from '../cases.mjs';
import { WORKLOADS } from '../workloads.mjs';

const [file, crowd, ...chosen] = process.argv.slice(2);
const { validators, read, another, isAsync, checksOnly } = await import(new URL(`../${file}`, import.meta.url));
const parsed = (value) => JSON.parse(JSON.stringify(value));

/** Without prototypes, and without the `undefined` keys that some contenders leave for absent fields. */
function plain(value) {
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object' || value instanceof Date) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) => (item === undefined ? [] : [[key, plain(item)]])),
  );
}

async function verify({ schema, make }) {
  const validate = validators[schema];
  if (!validate) return;
  for (const input of REFUSALS[schema]) {
    assert.ok(read(await validate(parsed(input))).messages?.length > 0, `${file} accepts ${JSON.stringify(input)}`);
  }
  // The inputs of a workload take up to four forms in turn.
  for (const n of [0, 1, 2, 3]) await verifyResult(validate, make(n));
}

/** Runs after the timing, since these inputs have shapes that no workload has, and more shapes slow a reader down. */
async function verifyAcceptances() {
  for (const { schema } of chosen.map((workload) => WORKLOADS[workload])) {
    if (validators[schema]) for (const one of ACCEPTANCES[schema] ?? []) await verifyResult(validators[schema], one);
  }
  return {};
}

async function verifyResult(validate, { input, value, errors }) {
  const given = parsed(input);
  const result = read(await validate(given));
  assert.deepEqual(given, input, `${file} changes its input`);
  assert.equal(result.messages?.filter((message) => message.length > 0).length, errors, `${file}: ${result.messages}`);
  if (value && !checksOnly) assert.deepEqual(plain(result.value), value);
}

/** Puts other schemas to work on good and bad input, as a real application has. */
async function useOthers(count) {
  for (let n = 0; n < count; n++) {
    const validate = another(n);
    const good = parsed({
      [`a${n}`]: 'tëxt ✓',
      [`b${n}`]: 'a@example.com',
      [`c${n}`]: 1.5,
      [`d${n}`]: 'x',
      [`e${n}`]: [1, 2],
    });
    const bad = parsed({ [`a${n}`]: '', [`b${n}`]: 'x', [`c${n}`]: -1, [`e${n}`]: [0.5] });
    assert.ok(read(await validate(good)).value && read(await validate(bad)).messages);
    const end = performance.now() + 20;
    for (let call = 0; call < 2000 && performance.now() < end; call++) await validate(call % 20 ? good : bad);
  }
}

const inputs = {};
/** Results are kept, so that the engine cannot leave out making them. */
const results = new Array(4);

function runSync(validate, some, calls) {
  for (let call = 0; call < calls; call++) results[call & 3] = validate(some[call % some.length]);
}

async function runAsync(validate, some, calls) {
  for (let call = 0; call < calls; call++) results[call & 3] = await validate(some[call % some.length]);
}

/** Nanoseconds a call, over at least `milliseconds`. */
async function time({ workload, milliseconds }) {
  const { schema, make, inputs: count, isAsync: waits = isAsync } = WORKLOADS[workload];
  if (!validators[schema]) return null;
  inputs[workload] ??= Array.from({ length: count }, (_, n) => parsed(make(n).input));
  const start = performance.now();
  let total = 0;
  for (let calls = 1; performance.now() - start < milliseconds; calls = Math.ceil(total / 4)) {
    await (waits ? runAsync : runSync)(validators[schema], inputs[workload], calls);
    total += calls;
  }
  return ((performance.now() - start) * 1e6) / total;
}

await useOthers(Number(crowd));
for (const workload of chosen) await verify(WORKLOADS[workload]);
process.on('message', async (request) =>
  process.send(request.isLast ? await verifyAcceptances() : { nanoseconds: await time(request) }),
);
process.send({});
