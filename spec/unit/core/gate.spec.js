const { createGate } = require('../../../src/core/gate');

/** Plays spans of work through a gate, and returns the times at which it opened and closed. */
function play(timing, ...spans) {
  const clock = jasmine.clock().install();
  clock.mockDate(new Date(0));
  const times = [];
  const timer = (callback, delay) => {
    const id = setTimeout(callback, delay);
    return () => clearTimeout(id);
  };
  const gate = createGate(
    timer,
    { delay: 200, minDuration: 400, hideDelay: 0, ...timing },
    () => times.push(Date.now()),
    () => times.length % 2 && times.push(Date.now()),
  );
  spans.flat().forEach((time, index) => setTimeout(() => gate.setBusy(index % 2 === 0), time));
  clock.tick(10000);
  clock.uninstall();
  return times;
}

describe('the gate', () => {
  it('never opens for work that ends within the delay, whatever the minimum and the hide delay', () => {
    expect(play({ minDuration: 1000, hideDelay: 1000 }, [0, 199])).toEqual([]);
  });

  it('starts no timer when it is told again that there is no work', () => {
    const timer = jasmine.createSpy('timer');
    createGate(timer, {}, fail, fail).setBusy(false);
    expect(timer).not.toHaveBeenCalled();
  });

  it('can be reset before its first wait', () => {
    expect(createGate(fail, {}, fail, fail).reset).not.toThrow();
  });

  it('stays shut for work that ends just as the delay does', () => {
    expect(play({}, [0, 200])).toEqual([]);
  });

  it('opens after the delay and closes with the work', () => {
    expect(play({}, [0, 900])).toEqual([200, 900]);
  });

  it('stays open for the minimum', () => {
    expect(play({}, [0, 201])).toEqual([200, 600]);
  });

  it('does not restart the clock for work that follows at once', () => {
    expect(play({}, [0, 150], [150, 900])).toEqual([200, 900]);
  });

  it('restarts the clock after a real gap', () => {
    expect(play({}, [0, 150], [151, 900])).toEqual([351, 900]);
  });

  it('does not blink for new work within the minimum', () => {
    expect(play({}, [0, 250], [550, 900])).toEqual([200, 900]);
  });

  it('bridges a gap shorter than the hide delay', () => {
    expect(play({ hideDelay: 300 }, [0, 900], [1100, 1200])).toEqual([200, 1500]);
  });

  it('closes at the later of the minimum and the hide delay, not their sum', () => {
    expect(play({ hideDelay: 100 }, [0, 300])).toEqual([200, 600]);
    expect(play({ hideDelay: 350 }, [0, 300])).toEqual([200, 650]);
  });

  it('waits out the delay again once closed', () => {
    expect(play({}, [0, 700], [800, 1500])).toEqual([200, 700, 1000, 1500]);
  });

  /** Fires each timer so many ms late, and returns the delays that were asked for until it opened. */
  function delaysUntilOpen(lateBy) {
    const delays = [];
    let next, open;
    const timer = (callback, delay) => (delays.push(delay), (next = callback), () => {});
    createGate(timer, { delay: 200, minDuration: 400 }, () => (open = true), fail).setBusy(true);
    while (!open) next(lateBy.shift() ?? 0);
    return delays.slice(0, -1);
  }

  it('waits 100 ms more when its timer finds that the page was frozen', () => {
    expect([delaysUntilOpen([100]), delaysUntilOpen([101])]).toEqual([[200], [200, 100]]);
  });

  it('still opens on a page whose every timer is late', () => {
    expect(delaysUntilOpen(Array(50).fill(900))).toEqual([200, 100, 100, 100]);
  });

  it('puts the end of a wait off 20 times at most for a digest that is coming', () => {
    const delays = [];
    let next, closed;
    const timer = (callback, delay) => (delays.push(delay), (next = callback), () => {});
    const gate = createGate(timer, { delay: 200 }, fail, () => (closed = true));
    [true, false].forEach(gate.setBusy);
    while (!closed && delays.length < 99) next(0, true);
    expect(delays).toEqual([200, ...Array(21).fill(0)]);
  });
});
