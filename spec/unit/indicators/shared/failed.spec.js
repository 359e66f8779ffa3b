const { createApp, microtasks, SPINNER } = require('../../helpers/app');
const { describeInMain, inMain, itInMain } = require('../../helpers/versions');

const FAILS = '/a?ms=900&status=500';
const ignore = () => {};
const failed = (element) => element.classList.contains('hs-failed');

const retrying = (app) => ({
  responseError: (rejection) =>
    rejection.config.retry
      ? app.$timeout(ignore, 50).then(() => app.$http(rejection.config))
      : app.$q.reject(rejection),
});

/** Turns the first response into a failure, whatever its URL. */
function failingOnce(app) {
  let responses = 0;
  return { response: (response) => (responses++ ? response : app.$q.reject(response)) };
}

function cancelled(app) {
  const canceller = app.$q.defer();
  app.$timeout(canceller.resolve, 900);
  return app.$http.get('/a?ms=5000', { timeout: canceller.promise });
}

/** Each starts work and returns its promise. With it, whether the wait ends in a failure. */
const WORK = {
  'an error status': [(app) => app.$http.get(FAILS), true],
  'a lost connection': [(app) => app.$http.get('/a?ms=900&cut'), true],
  'a timeout in ms': [(app) => app.$http.get('/a?ms=5000', { timeout: 900 }), true],
  'a timeout by $timeout': [
    (app) => app.$http.get('/a?ms=5000', { timeout: app.$timeout(ignore, 900) }),
    true,
  ],
  'a failure beside a slower success': [
    (app) => app.$q.all([app.$http.get('/b?ms=300&status=500'), app.$http.get('/a?ms=900')]),
    true,
  ],
  'a success': [(app) => app.$http.get('/a?ms=900'), false],
  'a cancelled request': [cancelled, false],
  "an interceptor's retry that succeeds": [
    (app) => app.$http.get(`${FAILS}&times=1`, { retry: true }),
    false,
  ],
  "the caller's retry that succeeds": [
    (app) => app.$http.get(`${FAILS}&times=1`).then(null, ({ config }) => app.$http(config)),
    false,
  ],
};

describe('hs-failed', () => {
  let app;
  beforeEach(() => (app = createApp({ interceptors: [SPINNER, retrying] })));

  function timesFailed(element) {
    const times = [];
    app.tick(9000, () => failed(element) !== (times.length % 2 === 1) && times.push(app.now()));
    return times;
  }

  Object.entries(WORK).forEach(([what, [start, isFailure]]) => {
    it(`is ${isFailure ? 'on a bar until it has gone' : 'never on a bar'} after ${what}`, () => {
      const bar = app.compile('<spinner-bar></spinner-bar>');
      app.$rootScope.$apply(() => void start(app).then(null, ignore));
      expect(timesFailed(bar)).toEqual(isFailure ? [900, 1100] : []);
    });

    Object.entries({ 'its promise': (promise) => promise, 'its requests': ignore }).forEach(
      ([followed, result]) => {
        itInMain(
          `is ${isFailure ? 'left' : 'never'} on a button that follows ${followed} after ${what}`,
          () => {
            const save = () => result(start(app));
            const button = app.compile('<button spinner-button ng-click="save()">Save</button>', {
              save,
            });
            button.click();
            expect(timesFailed(button).length).toBe(isFailure ? 1 : 0);
          },
        );
      },
    );
  });

  itInMain('leaves a button when it is pressed again, and comes even if no ring was shown', () => {
    const button = app.compile('<button spinner-button ng-click="save()">Save</button>', {
      save: () => app.$http.get('/a?status=500'),
    });
    const seen = [ignore, () => (app.scope.save = ignore)].map(
      (prepare) => (prepare(), button.click(), app.tick(500), failed(button)),
    );
    expect(seen).toEqual([true, false]);
  });

  Object.entries({ method: { method: 'PUT' }, URL: { url: '/b' } }).forEach(([part, other]) => {
    it(`is on a bar though a request with another ${part} follows the failure and succeeds`, () => {
      const bar = app.compile('<spinner-bar></spinner-bar>');
      app.$http
        .get(`${FAILS}&times=1`)
        .then(null, ({ config }) => app.$http({ ...config, ...other }));
      app.$rootScope.$digest();
      expect(timesFailed(bar).length).toBe(2);
    });
  });

  Object.entries({
    'other params': [{ page: 2, size: 9 }, 2],
    'the same params in another order': [{ size: 9, page: 1 }, 0],
  }).forEach(([what, [params, changes]]) => {
    it(`is ${changes ? '' : 'not '}on a bar when a request with ${what} follows the failure`, () => {
      app = createApp({ interceptors: [SPINNER, failingOnce] });
      const bar = app.compile('<spinner-bar></spinner-bar>');
      const get = (given) => app.$http.get('/a?ms=900', { params: given });
      app.$rootScope.$apply(() => get({ page: 1, size: 9 }).then(null, () => get(params)));
      expect(timesFailed(bar).length).toBe(changes);
    });
  });

  it("is not on a bar after the caller's retry of a config to which an interceptor has added params", () => {
    const signing = () => ({ request: (config) => ({ ...config, params: { key: 7 } }) });
    app = createApp({ interceptors: [SPINNER, signing, failingOnce] });
    const bar = app.compile('<spinner-bar></spinner-bar>');
    app.$rootScope.$apply(() =>
      app.$http.get('/a?ms=900').then(null, ({ config }) => app.$http(config)),
    );
    expect([timesFailed(bar), app.wire.length]).toEqual([[], 2]);
  });

  Object.entries({
    'passes a 500 on': [(failure) => app.$q.reject(failure), [910, 1100]],
    'rejects with nothing for a 500': [() => app.$q.reject(), [910, 1100]],
    'rejects with "cancelled" for a 500': [() => app.$q.reject('cancelled'), [910, 1100]],
    'recovers from a 500': [() => 'stored', []],
  }).forEach(([what, [then, times]]) => {
    it(`is ${times.length ? '' : 'not '}on a bar when an interceptor waits 10 ms and then ${what}`, () => {
      const late = () => ({
        responseError: (failure) => app.$timeout(ignore, 10).then(() => then(failure)),
      });
      app = createApp({ interceptors: [SPINNER, late] });
      const bar = app.compile('<spinner-bar></spinner-bar>');
      app.send(FAILS);
      expect(timesFailed(bar)).toEqual(times);
    });
  });

  Object.entries({
    '"cancel"': [() => app.$q.reject('cancel'), false],
    nothing: [() => app.$q.reject(), false],
    'an error': [() => app.$q.reject(new Error('Offline')), true],
    'nothing, after a request of its own has failed': [
      () =>
        app.$http
          .get('/token?status=500', { spinnerGroup: 'own' })
          .then(null, () => app.$q.reject()),
      true,
    ],
  }).forEach(([reason, [refuse, isFailure]]) => {
    it(`is ${isFailure ? '' : 'not '}on a bar when a request hook rejects with ${reason}`, () => {
      const asking = () => ({
        request: (config) =>
          config.url === '/a' ? app.$timeout(ignore, 900).then(refuse) : config,
      });
      app = createApp({ interceptors: [SPINNER, asking] });
      const bar = app.compile('<spinner-bar></spinner-bar>');
      app.send('/a');
      expect(timesFailed(bar).length > 0).toBe(isFailure);
    });
  });

  it('is not on a bar after an abort that an interceptor has turned into an error of its own', () => {
    const wrapping = () => ({ responseError: () => app.$q.reject(new Error('No answer')) });
    app = createApp({ interceptors: [SPINNER, wrapping] });
    const bar = app.compile('<spinner-bar></spinner-bar>');
    app.$rootScope.$apply(() => cancelled(app).then(null, ignore));
    expect(timesFailed(bar)).toEqual([]);
  });

  Object.entries({
    ...inMain({
      'a button': (save) => {
        const button = app.compile('<button spinner-button ng-click="save()">Go</button>', {
          save,
        });
        return (button.click(), button);
      },
    }),
    'a bar under show': (start) =>
      app.compile('<spinner-bar show="promise"></spinner-bar>', { promise: start() }),
    'a bar under track': (start) => (
      app.spinner.track(start()),
      app.compile('<spinner-bar></spinner-bar>')
    ),
  }).forEach(([way, follow]) =>
    [
      [undefined, 'nothing', false],
      ['cancel', 'nothing', false],
      [undefined, 'a request', true],
      ['cancel', 'a request', true],
      [undefined, 'an ignored poll', false],
      ['Cancellation refused', 'nothing', true],
      [false, 'nothing', true],
    ].forEach(([reason, failing, isFailure]) => {
      it(`is ${isFailure ? '' : 'not '}on ${way} whose promise is rejected with ${reason} after ${failing} has failed`, () => {
        const element = follow(() => app.$timeout(ignore, 900).then(() => app.$q.reject(reason)));
        const config = { spinnerGroup: 'other', ignoreLoadingBar: failing === 'an ignored poll' };
        if (failing !== 'nothing') app.at(300, () => app.send('/b?status=500', config));
        expect(timesFailed(element).length > 0).toBe(isFailure);
      });
    }),
  );

  itInMain('is not on a button whose quiet request fails, and whose counted retry succeeds', () => {
    const get = (config) => app.$http.get(`${FAILS}&times=1`, config);
    const button = app.compile('<button spinner-button ng-click="save()">Save</button>', {
      save: () => void get({ ignoreLoadingBar: true }).then(null, () => get()),
    });
    button.click();
    expect([timesFailed(button), app.wire.length]).toEqual([[], 2]);
  });

  it('is not left on a bar that was never shown', () => {
    const bar = app.compile('<spinner-bar></spinner-bar>');
    app.send('/a?status=500');
    app.at(1000, () => app.send('/a?ms=900'));
    expect(timesFailed(bar)).toEqual([]);
  });

  Object.entries({
    show: (promise) => app.compile('<spinner-bar show="promise"></spinner-bar>', { promise }),
    track: (promise) => (app.spinner.track(promise), app.compile('<spinner-bar></spinner-bar>')),
  }).forEach(([way, follow]) => {
    it(`is on a bar whose promise under ${way} is rejected`, () => {
      expect(
        timesFailed(follow(app.$timeout(ignore, 900).then(() => app.$q.reject('no')))),
      ).toEqual([900, 1100]);
    });
  });

  describeInMain('under follow', () => {
    const jQuery = require('jquery');
    const own = window.jQuery;
    const ERROR = '/echo/reply?reply={"status":500}';
    afterEach(() => (window.jQuery = own));

    Object.entries({
      'a fetch with an error status': [() => fetch(ERROR), true],
      'a fetch that succeeds': [() => fetch('/echo/request'), false],
      'a fetch that is aborted': [() => fetch(ERROR, { signal: AbortSignal.abort() }), false],
      'a fetch that is aborted with a reason': [
        () => fetch(new Request(ERROR, { signal: AbortSignal.abort('left') })),
        false,
      ],
      'a fetch that runs out of time': [
        () => fetch('/echo/silent', { signal: AbortSignal.timeout(1) }),
        true,
      ],
      'a jQuery request with an error status': [() => jQuery.get(ERROR), true],
      'a jQuery request that is aborted': [() => jQuery.get(ERROR).abort(), false],
    }).forEach(([what, [send, isFailure]]) => {
      it(`is ${isFailure ? '' : 'not '}on a bar after ${what}`, async () => {
        window.jQuery = jQuery;
        app = createApp({ providers: { httpSpinnerProvider: (p) => p.follow('jquery', 'fetch') } });
        const bar = app.compile('<spinner-bar></spinner-bar>');
        const end = app.spinner.begin();
        app.tick(200);
        await Promise.allSettled([send()]);
        await microtasks();
        end();
        expect(failed(bar)).toBe(isFailure);
      });
    });
  });
});
