const fc = require('fast-check');
const { inMain } = require('../helpers/versions');

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const oneOf = fc.constantFrom;
/** Few and round, so that things often happen in the same millisecond. */
const time = oneOf(0, 50, 100, 200, 300, 600, 1000);

/** A call of our `request` hook by hand, which may never be followed by one of our `response` hook. */
const byHand = fc.record({
  copy: fc.boolean(),
  answers: oneOf(false, false, 'the same', 'a copy'),
});

const neighbour = fc.record({
  request: optional(
    oneOf('pass', 'delay', 'throw', 'reject', 'copy', 'rebuild', 'ignore', 'byHand'),
  ),
  byHand,
  requestError: optional(oneOf('reject', 'throw', 'recoverConfig')),
  response: optional(oneOf('pass', 'delay', 'throw', 'reject', 'unwrap', 'copy', 'retry')),
  responseError: optional(
    oneOf('reject', 'rejectBody', 'throw', 'recover', 'delayReject', 'retry', 'park'),
  ),
  ms: time,
  /** The hooks leave other requests alone, so that one chain sees mixed fates. */
  only: optional(fc.nat(3)),
});

const request = fc.record({
  at: time,
  ms: time,
  fate: oneOf(
    'ok',
    'ok',
    'ok',
    'status=500',
    'status=401&times=1',
    'cut',
    'body={"a":}',
    'timeout',
    'cancel',
    'cached',
  ),
  limit: time,
  flag: oneOf(
    {},
    {},
    {},
    { nointercept: true },
    { spinnerGroup: 'a' },
    { spinnerGroup: ['a', 'default'] },
  ),
  handled: oneOf(true, true, false),
  inDigest: fc.boolean(),
  /** Before the call, as a decorator of `$http` makes it. */
  byHand: fc.option(byHand, { nil: undefined, freq: 2 }),
});

const indicator = fc.record({
  kind: oneOf('spinner', 'spinner-bar', ...inMain(['spinner-overlay'])),
  group: oneOf('default', 'default', 'a'),
  at: time,
  lifetime: optional(time),
  delay: time,
  minDuration: time,
  hideDelay: time,
});

/** A widget of the app's, which begins to listen for a group's two events at some time. */
const listener = fc.record({
  group: oneOf('default', 'default', 'a'),
  at: time,
  isolate: fc.boolean(),
  /** `onEvent` adds it as the next wait ends, when other listeners may be starting more work. */
  added: oneOf('inDigest', 'outsideDigest', 'onEvent'),
});

const scenario = fc.record({
  neighbours: fc.array(neighbour, { maxLength: 4 }),
  /** Where each of our interceptors goes among the neighbours. */
  places: fc.tuple(fc.nat(4), optional(fc.nat(4)), optional(fc.nat(4))),
  requests: fc.array(request, { minLength: 1, maxLength: 5 }),
  indicators: fc.array(indicator, { maxLength: 3 }),
  listeners: fc.array(listener, { maxLength: 3 }),
});

module.exports = { scenario };
