const { default: Sequencer } = require('@jest/test-sequencer');

/** The files that start other processes, a database or the type checker. */
const SLOW = /hostile|samples|pglite|database.http|verifijs|examples|typed-client|types.decorators|inferred-names/;

/**
 * With no timings from an earlier run, Jest starts the longest files first. Some of the slowest are short, and one
 * worker would be left running them at the end.
 */
module.exports = class SlowFirst extends Sequencer {
  async sort(tests) {
    const isSlow = ({ path }) => Number(SLOW.test(path));
    return (await super.sort(tests)).sort((a, b) => isSlow(b) - isSlow(a));
  }
};
