const { default: Sequencer } = require('@jest/test-sequencer');

/** These start in this order, ahead of all other files. */
const FIRST = [
  // Its three processes can use every core.
  /hostile/,
  // These spend much of their time waiting, which costs nothing beside those processes.
  /multipart.lifetime/,
  /samples/,
  // These generate their cases, or start other processes, a database or the type checker.
  /generated-classes|agreement|fast-paths|http.(routes|uploads)|multipart|koa-middleware/,
  /pglite|database.http|verifijs|examples|typed-client|types.decorators|inferred-names/,
];

/**
 * With no timings from an earlier run, Jest starts the longest files first. Some of the slowest are short, and one
 * worker would be left running them at the end.
 */
module.exports = class SlowFirst extends Sequencer {
  async sort(tests) {
    const rank = ({ path }) => [...FIRST, /./].findIndex((pattern) => pattern.test(path));
    return (await super.sort(tests)).sort((a, b) => rank(a) - rank(b));
  }
};
