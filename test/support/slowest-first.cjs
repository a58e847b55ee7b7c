const Sequencer = require('@jest/test-sequencer').default;

function slowness({ path, context }) {
  if (/(histories|every-screen|crash|tarball)\.spec/.test(path)) return 2;
  return Number(context.config.displayName.name === 'system');
}

/** A fresh clone has no timings, and a long file that starts last would leave the other worker idle. */
module.exports = class SlowestFirst extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => slowness(b) - slowness(a));
  }
};
