const fc = require('fast-check');
const jQuery = require('jquery');
const { createApp, microtasks } = require('../../helpers/app');

const { runs, seed } = window.__karma__.config.property;
const oneOf = fc.constantFrom;

const request = fc.record({
  by: oneOf('$http', 'jquery', 'fetch'),
  fate: oneOf('succeeds', 'fails', 'is aborted', 'is aborted by a watcher'),
  from: oneOf('outside', '$apply', 'a promise', 'a listener', 'a watch function'),
  callback: oneOf('returns', 'throws', 'digests'),
});

/** Each sends a request, calls `heard` with its outcome, and returns the function that aborts it. */
const SENDERS = {
  $http(app, fate, heard) {
    const canceller = app.$q.defer();
    const hear = ({ status }) => heard(status);
    app.$http
      .get(`/a?status=${fate === 'fails' ? 500 : 200}`, { timeout: canceller.promise })
      .then(hear, hear)
      .then(null, () => {});
    return () => canceller.resolve();
  },
  jquery: (app, fate, heard) =>
    jQuery.ajax(urlFor(fate), { complete: ({ status }) => heard(status) }).abort,
  fetch(app, fate, heard) {
    const controller = new AbortController();
    fetch(urlFor(fate), { signal: controller.signal })
      .then(
        (response) => response.text().then(() => response.status),
        ({ name }) => name,
      )
      .then(heard)
      .catch(() => {});
    return () => controller.abort();
  },
};

function urlFor(fate) {
  if (fate.startsWith('is aborted')) return '/echo/silent';
  return `/echo/reply?reply=${JSON.stringify({ status: fate === 'fails' ? 500 : 200 })}`;
}

async function play(requests, follows) {
  const app = createApp({
    providers: { httpSpinnerProvider: (p) => follows && p.follow('jquery', 'fetch') },
  });
  const { $rootScope } = app;
  const log = [];
  let passes = 0;
  app.compile('<spinner></spinner>');
  $rootScope.$watch(() => void passes++);
  $rootScope.$apply();

  /** One of the app's own digests, with the number of its passes over the watchers. */
  function digest(action) {
    passes = 0;
    $rootScope.$apply(() => void action?.());
    log.push(`${passes} passes`);
  }

  function inWatchFunction(action) {
    let due = false;
    const stop = $rootScope.$watch(() => {
      if (!due) return;
      due = false;
      action();
    });
    digest();
    digest(() => (due = true));
    stop();
  }

  const PLACES = {
    outside: (action) => action(),
    $apply: digest,
    'a promise': (action) => digest(() => app.$q.when().then(action)),
    'a listener': (action) =>
      digest(() => {
        const stop = $rootScope.$watch('never', () => (stop(), action()));
      }),
    'a watch function': inWatchFunction,
  };

  for (const { by, fate, from, callback } of requests) {
    let abort;
    let over = false;
    function heard(outcome) {
      over = true;
      log.push(`${by} ${outcome}`);
      if (callback === 'throws') throw new Error('Thrown by the caller');
      if (callback === 'digests' && !$rootScope.$$phase) digest();
    }
    PLACES[from](() => void (abort = SENDERS[by](app, fate, heard)));
    app.tick(0);
    try {
      if (fate === 'is aborted') abort();
      if (fate === 'is aborted by a watcher') inWatchFunction(abort);
    } catch ({ message }) {
      log.push(message);
    }
    while (!over) await microtasks().then(() => app.tick(by === '$http' ? 100 : 0));
    await microtasks();
    app.tick(0);
  }
  const result = { log, errors: app.errors, pending: app.spinner.pending() };
  app.destroy();
  return result;
}

describe('for any requests by $http, jQuery and fetch', () => {
  const own = window.jQuery;
  beforeEach(() => (window.jQuery = jQuery));
  afterEach(() => (window.jQuery = own));

  it(
    'the callers, the errors and the passes of each digest are as without follow, and nothing stays pending',
    () =>
      // An error in a callback of jQuery's goes to the window.
      jasmine.spyOnGlobalErrorsAsync(async () => {
        const same = fc.asyncProperty(
          fc.array(request, { minLength: 1, maxLength: 4 }),
          async (requests) => {
            const [bare, ours] = [await play(requests, false), await play(requests, true)].map(
              (run) => JSON.stringify(run),
            );
            if (ours !== bare) throw new Error(`\nbare ${bare}\nours ${ours}`);
          },
        );
        await expectAsync(
          fc.assert(same, { numRuns: Math.ceil(runs / 10), seed, includeErrorInReport: true }),
        ).toBeResolved();
      }),
    120000,
  );
});
