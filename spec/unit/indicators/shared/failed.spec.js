const { createApp, microtasks, SPINNER } = require('../../helpers/app');

const FAILS = '/a?ms=900&status=500';
const ignore = () => {};
const failed = (element) => element.classList.contains('hs-failed');

const retrying = (app) => ({
  responseError: (rejection) =>
    rejection.config.retry
      ? app.$timeout(ignore, 50).then(() => app.$http(rejection.config))
      : app.$q.reject(rejection),
});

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
        it(`is ${isFailure ? 'left' : 'never'} on a button that follows ${followed} after ${what}`, () => {
          const save = () => result(start(app));
          const button = app.compile('<button spinner-button ng-click="save()">Save</button>', {
            save,
          });
          button.click();
          expect(timesFailed(button).length).toBe(isFailure ? 1 : 0);
        });
      },
    );
  });

  it('leaves a button when it is pressed again, and comes even if no ring was shown', () => {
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

  it('is not on a button whose quiet request fails, and whose counted retry succeeds', () => {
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

  describe('under follow', () => {
    const jQuery = require('jquery');
    const own = window.jQuery;
    const ERROR = '/echo/reply?reply={"status":500}';
    afterEach(() => (window.jQuery = own));

    Object.entries({
      'a fetch with an error status': [() => fetch(ERROR), true],
      'a fetch that succeeds': [() => fetch('/echo/request'), false],
      'a fetch that is aborted': [() => fetch(ERROR, { signal: AbortSignal.abort() }), false],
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
