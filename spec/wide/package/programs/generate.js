// Random programs, as data. Times are in ms, and `play.js` looks at the page between them.
const fc = require('fast-check');

const oneOf = fc.constantFrom;
const tens = (min, max) => fc.integer({ min: min / 10, max: max / 10 }).map((n) => n * 10);
const group = oneOf('default', 'default', 'a');

/** `undefined` leaves an attribute off. The defaults come most often, so that timers have equal lengths. */
const attributes = fc.record({
  delay: oneOf(undefined, undefined, undefined, 0, 100, 400),
  'min-duration': oneOf(undefined, undefined, 0, 200),
  'hide-delay': oneOf(undefined, undefined, undefined, 200),
  'slow-after': oneOf(undefined, undefined, 600),
});

const request = fc.record({
  /** How it follows on the request before. */
  joint: oneOf('$q', '$timeout', '$timeout', 'native', 'pause'),
  ms: fc.oneof(tens(10, 300), tens(150, 700), tens(600, 800)),
  group,
  status: oneOf(200, 200, 200, 500),
  message: oneOf(undefined, undefined, 'Saving'),
});

/** A widget of the app's own, which listens for a group's events from when it comes until it goes. */
const widget = fc.record({
  group,
  /** Whether it comes by a timer of the app's, outside any digest, or with a request's answer. */
  comes: oneOf('in a digest', 'in a digest', 'outside', 'with an answer'),
  at: tens(0, 900),
  staysFor: oneOf(undefined, 100, 400),
  on: oneOf('a child scope', 'an isolate scope', 'the root scope'),
  /** What its start listener does besides. */
  then: oneOf(
    undefined,
    undefined,
    'adds a widget',
    'adds a widget by a promise',
    'makes a request',
  ),
});

/**
 * @param kinds The kinds of indicator that both builds have.
 * @param mostWidgets None, unless both builds treat a late listener alike.
 */
function programs(kinds, mostWidgets) {
  const kind = oneOf(...kinds);
  /** A chain of requests. Unless it is plain `code` or `track`, it has an indicator of its own. */
  const job = fc.record({
    by: oneOf('code', 'track', 'flag', 'promise', 'button', 'button', 'button with a promise'),
    kind,
    attributes,
    startsAt: fc.array(tens(0, 900), { minLength: 1, maxLength: 2 }),
    requests: fc.array(request, { minLength: 1, maxLength: 3 }),
  });
  return fc.record({
    auto: fc.boolean(),
    indicators: fc.array(fc.record({ kind, group, attributes }), { minLength: 1, maxLength: 4 }),
    jobs: fc.array(job, { minLength: 1, maxLength: 3 }),
    ...(mostWidgets && { widgets: fc.array(widget, { minLength: 1, maxLength: mostWidgets }) }),
  });
}

module.exports = { programs };
