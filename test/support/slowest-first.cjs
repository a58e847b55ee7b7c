const Sequencer = require('@jest/test-sequencer').default;

const LONGEST = /\b(histories|every-screen|crash|tarball|operations|offline)\.spec/;
const LONG =
  /\b(any-input|capability|control-limits|coverage|documents|gauge-studies|papers|routes|sampling|seating|time-limits)\.spec/;

function slowness({ path, context }) {
  if (LONGEST.test(path)) return 2;
  return Number(context.config.displayName.name === 'system' || LONG.test(path));
}

/** A fresh clone has no timings, and a long file that starts last would leave the other worker idle. */
module.exports = class SlowestFirst extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => slowness(b) - slowness(a));
  }
};
