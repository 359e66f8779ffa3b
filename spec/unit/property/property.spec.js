const fc = require('fast-check');
const { play } = require('./play');
const { scenario } = require('./scenario');

const { runs, seed } = window.__karma__.config.property;
const BATCH = 100;

function check(holds, what, detail) {
  if (!holds) throw new Error(`${what}: ${JSON.stringify(detail)}`);
}

/** What happens within one millisecond may come in any order. */
const sorted = (list) => list.map((item) => JSON.stringify(item)).sort();

/** A group's waits as [from, to], with those that touch joined into one. */
function waitsOf(events) {
  const waits = [];
  events.forEach(({ name, at }) => {
    if (name === 'complete') waits.at(-1)[1] = at;
    else if (waits.at(-1)?.[1] !== at) waits.push([at]);
  });
  return waits;
}

function checkSameAsBare(bare, ours) {
  ['results', 'wire', 'errors'].forEach((part) => {
    const both = [bare, ours].map((run) => (part === 'results' ? run[part] : sorted(run[part])));
    check(JSON.stringify(both[0]) === JSON.stringify(both[1]), `${part} differ`, both);
  });
}

function checkEnd({ eventTimes, left, timers }) {
  Object.values(eventTimes).forEach((events) => {
    const alternate = events.every(
      ({ name }, index) => name === (index % 2 ? 'complete' : 'started'),
    );
    check(alternate && events.length % 2 === 0, 'events do not alternate', events);
  });
  check(!left.length && !timers, 'something is left', { left, timers });
}

/** A request that the wire answered well was loading from its call until its caller heard. */
function checkNeverEarly({ neighbours, requests }, { results, eventTimes }) {
  const mayEndSooner = neighbours.some(
    ({ request }) => request === 'ignore' || request === 'throw' || request === 'reject',
  );
  requests.forEach(({ at, fate, flag }, id) => {
    if (mayEndSooner || fate !== 'ok' || flag.nointercept || !results[id]) return;
    [].concat(flag.spinnerGroup || 'default').forEach((group) => {
      const waits = waitsOf(eventTimes[group]);
      check(
        waits.some(([from, to]) => from <= at && results[id].at <= to),
        `request ${id} ended early`,
        waits,
      );
    });
  });
}

function checkTiming(story, events) {
  const { at, lifetime = Infinity, delay, minDuration, hideDelay, changes } = story;
  const waits = waitsOf(events);
  const end = at + lifetime;
  check(changes.length % 2 === 0, 'an indicator sticks', story);
  for (let index = 0; index < changes.length; index += 2) {
    const [up, down] = changes.slice(index);
    const earned = waits.some(([from, to]) => Math.max(from, at) + delay <= up && up <= to);
    check(earned, 'shown before its delay', { story, waits });
    check(down - up >= minDuration || down === end, 'shown for less than its minimum', story);
    const lastWork = waits.findLast(([from]) => from <= down)[1];
    check(down <= Math.max(up + minDuration, lastWork + hideDelay), 'shown too long', {
      story,
      waits,
    });
  }
}

function checkWidget(widget) {
  const { heard, outlastedDigest, heardByThen } = widget;
  check(
    heard.every((name, index) => name !== heard[index - 1]),
    'a listener hears the same twice',
    widget,
  );
  check(heard.at(-1) !== 'started', 'a listener hears no end', widget);
  check(!outlastedDigest || heardByThen.join() === 'started', 'a listener misses a start', widget);
}

describe('in any chain of interceptors', () => {
  for (let done = 0; done < runs; done += BATCH) {
    it(`we change nothing, end idle and keep time (cases ${done + 1} to ${done + BATCH})`, async () => {
      // Lets the browser answer Karma during a long run.
      await new Promise((resolve) => setTimeout(resolve));
      const holds = fc.property(scenario, (generated) => {
        const ours = play(generated, false);
        checkSameAsBare(play(generated, true), ours);
        checkEnd(ours);
        checkNeverEarly(generated, ours);
        ours.stories.forEach((story) => checkTiming(story, ours.eventTimes[story.group]));
        ours.widgets.forEach(checkWidget);
      });
      expect(() =>
        fc.assert(holds, { numRuns: BATCH, seed: seed + done, includeErrorInReport: true }),
      ).not.toThrow();
    });
  }
});
