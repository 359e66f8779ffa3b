const { install } = require('@sinonjs/fake-timers');

/** Fakes the page's timers and `Date`. Returns the clock of @sinonjs/fake-timers, with `runFor`. */
function installClock(more = []) {
  const clock = install({ toFake: ['setTimeout', 'clearTimeout', 'Date', ...more] });
  // It would add 1 ms to a timer of 0 ms that another timer sets, and so let later ones overtake that.
  Object.defineProperty(clock, 'duringTick', { get: () => false, set() {} });

  /** As a browser does: one timer at a time, and native promises after each. */
  clock.runFor = async (ms, afterEachTimer) => {
    let over = false;
    setTimeout(() => (over = true), ms);
    while (!over) {
      for (let turn = 0; turn < 9; turn++) await undefined;
      clock.next();
      afterEachTimer?.();
    }
  };
  return clock;
}

module.exports = { installClock };
