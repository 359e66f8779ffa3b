const { createApp } = require('../../helpers/app');
const { isAtLeast, minor } = require('../../helpers/versions');

describe('a wait', () => {
  let app, bar;

  beforeEach(() => {
    app = createApp();
    bar = app.compile('<spinner-bar></spinner-bar>');
  });

  /** Tracks a promise that is rejected after so many ms. */
  function rejectAt(time, reason, group) {
    const work = app.$q.defer();
    app.spinner.track(work.promise, group).then(null, () => {});
    app.$timeout(() => work.reject(reason), time);
  }

  function isMarkedAt(time) {
    app.tick(time);
    return bar.classList.contains('hs-failed');
  }

  const response = (status, xhrStatus, timeout) => ({ status, xhrStatus, config: { timeout } });

  /** Each gives a reason. With it, whether that is a failure. */
  Object.entries({
    'an error': [() => new Error('No'), true],
    "fetch's abort": [() => new DOMException('Stop', 'AbortError'), false],
    "jQuery's abort": [() => ({ statusText: 'abort' }), false],
    'an abort of a request with no time limit': [() => response(-1, 'abort'), false],
    'an abort of a request with a time limit': [
      () => response(-1, 'abort', 900),
      !isAtLeast(6, 10),
    ],
    'a lost connection that was aborted too late': [($q) => response(-1, 'error', $q.when()), true],
    'an error status that was aborted too late': [
      ($q) => response(500, undefined, $q.when()),
      true,
    ],
    'an abort by a promise': [($q) => response(-1, undefined, $q.when()), false],
    // AngularJS 1.2 does not show whether a promise has settled.
    'a lost connection that nothing has aborted': [
      ($q) => response(-1, undefined, $q.defer().promise),
      minor > 2,
    ],
  }).forEach(([what, [reasonFor, isFailure]]) => {
    it(`that ends in ${what} has ${isFailure ? '' : 'not '}failed`, () => {
      rejectAt(300, reasonFor(app.$q));
      expect(isMarkedAt(300)).toBe(isFailure);
    });
  });

  it("that is cancelled has not failed, though another group's promise has", () => {
    rejectAt(100, new Error('No'), 'other');
    rejectAt(300, 'cancel');
    expect(isMarkedAt(300)).toBe(false);
  });

  it('has failed if only one of two failed requests is retried', () => {
    app.send('/a?ms=100&status=500');
    app.$http.get('/b?ms=200&status=500&times=1').then(null, ({ config }) => app.$http(config));
    expect(isMarkedAt(400)).toBe(true);
  });
});
