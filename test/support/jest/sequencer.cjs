const { default: Sequencer } = require('@jest/test-sequencer');

/** Files start in this order. The empty pattern stands for all that no other names. */
const ORDER = [
  // While this keeps one worker busy, the other of two runs all that checks types. So only one warms the checker up.
  /hostile/,
  /test.eslint|docs.examples/,
  /test.types|inferred-names|typed-client|samples.openapi/,
  // This one mostly waits, which costs nothing beside the samples' processes.
  /multipart.lifetime/,
  /test.samples/,
  // These generate their cases, move much data or start a database.
  /generated|back-ends|agreement|differential|shortcuts|fast-paths|plain-formats|quick-patterns|equivalence/,
  /http.(routes|uploads|escapes)|multipart|real-files|koa-middleware|pglite|database.http|verifijs|rule-reference/,
  '',
  // Nest's own pipe deletes `constructor` from lists. After that, V8 maps and slices every list of the process slowly.
  /class-validator.nest/,
];

function rankOf({ path }) {
  const rank = ORDER.findIndex((pattern) => pattern && pattern.test(path));
  return rank === -1 ? ORDER.indexOf('') : rank;
}

/**
 * With no timings from an earlier run, Jest starts the longest files first. Some of the slowest are short, and one
 * worker would be left running them at the end.
 */
module.exports = class SlowFirst extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => rankOf(a) - rankOf(b));
  }
};
