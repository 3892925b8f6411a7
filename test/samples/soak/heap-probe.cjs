// Loaded into the shop's process, so that the sample needs no route for this. It answers a message with its memory use.
const { setTimeout } = require('node:timers/promises');

process.on('message', async () => {
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    await setTimeout(20); // lets finalizers run
  }
  process.send(process.memoryUsage());
});
