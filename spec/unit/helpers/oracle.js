const { createApp, isShown, SPINNER } = require('./app');

/**
 * Plays a scenario with bare $http and with us, and expects the caller, the wire and
 * $exceptionHandler to see the same, and the spinner to end hidden and in working order.
 * Returns what `play` returned with us, and the times at which the spinner came and went.
 */
function expectSameAsBare(options, play) {
  const [bare, ours] = [true, false].map((isBare) => {
    const app = createApp({ ...options, bare: isBare });
    const element = app.compile('<spinner></spinner>');
    const result = play(app);
    return { app, element, result, changes: app.changes(element, 20000) };
  });
  const { app, element } = ours;

  expect(ours.result).toEqual(bare.result);
  expect(app.wire).toEqual(bare.app.wire);
  expect(app.errors).toEqual(bare.app.errors);
  expect(isShown(element)).withContext('still shown').toBe(false);
  expect(app.spinner.pending()).toEqual([]);
  expect(app.events).toEqual(app.events.map((_, index) => (index % 2 ? 'complete' : 'started')));

  const start = app.now();
  app.send('/next?ms=1000');
  expect(app.changes(element))
    .withContext('the next request')
    .toEqual([start + 200, start + 1000]);
  return ours;
}

/** Declares the same specs with a neighbour registered before our interceptor, and after it. */
function inBothOrders(declare, ours = SPINNER) {
  describe('with the neighbour registered first', () => declare((other) => [other, ours]));
  describe('with the neighbour registered last', () => declare((other) => [ours, other]));
}

module.exports = { expectSameAsBare, inBothOrders };
