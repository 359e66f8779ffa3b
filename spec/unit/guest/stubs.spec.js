const { createApp, SPINNER, LATENCY, LOG } = require('../helpers/app');
const { createAppWith } = require('../drop-ins/shared/peers');
const { inMain, itInMain } = require('../helpers/versions');

const provide = (method, name, value) => ['$provide', (p) => void p[method](name, value)];

describe("an app's spec that stubs $rootScope with only its public methods", () => {
  const METHODS =
    '$new $watch $watchCollection $digest $destroy $eval $evalAsync $apply $on $emit $broadcast';

  Object.entries({
    blockUI: (get) => (
      get('blockUI').start('Saving'),
      get('blockUI').message('Still'),
      get('$timeout').flush(),
      get('blockUI').isBlocking()
    ),
    'angular-loading-bar': (get) => (
      get('cfpLoadingBar').start(),
      get('cfpLoadingBar').complete(),
      get('cfpLoadingBar').status() === 1
    ),
    httpSpinner: (get) => (
      get('httpSpinner').begin()(),
      get('httpSpinner').begin(),
      get('httpSpinner').isLoading()
    ),
    'httpSpinner, for delayLinger': (get) => (
      get('delayLinger').start('a', fail),
      get('delayLinger').finish('a', fail),
      get('$timeout').flush(),
      get('$browser').deferredFns.length === 0
    ),
    'httpSpinner.auto': (get) => (get('$http').get('/a'), get('httpSpinner').isLoading()),
  }).forEach(([module, use]) => {
    it(`can use ${module}`, () => {
      const stub = Object.fromEntries(METHODS.split(' ').map((name) => [name, () => angular.noop]));
      const animate = { enter() {}, leave: () => ({}) };
      const { get } = angular.injector([
        'ng',
        'ngMock',
        module.split(',')[0],
        provide('value', '$rootScope', stub),
        provide('value', '$animate', animate),
      ]);
      expect(use(get)).toBe(true);
      document.querySelector('.hs-live')?.remove();
    });
  });
});

describe('under a decorator of $http that copies only its functions', () => {
  const functionsOnly = () =>
    provide('decorator', '$http', [
      '$delegate',
      ($http) =>
        Object.assign(
          (config) => $http(config),
          Object.fromEntries(
            Object.entries($http).filter(([, value]) => typeof value === 'function'),
          ),
        ),
    ]);

  ['before', 'modules'].forEach((place) => {
    const when = `, loaded ${place === 'before' ? 'before' : 'after'} us`;

    itInMain(`requests are counted, matched, slowed and failed${when}`, () => {
      const app = createApp({
        interceptors: [SPINNER, LATENCY, LOG],
        [place]: [functionsOnly()],
        providers: {
          httpSpinnerProvider: (p) => p.group('json', { header: 'Accept' }),
          httpLatencyProvider: (p) => p.defaults({ delay: 500 }).fail('/b', 503),
        },
      });
      const results = [app.send('/a'), app.send('/b')];
      const counted = app.spinner.pending('json').length;
      app.tick(2000);
      expect([counted, results, app.errors]).toEqual([
        2,
        [
          jasmine.objectContaining({ at: 600 }),
          jasmine.objectContaining({ reason: jasmine.objectContaining({ status: 503 }) }),
        ],
        [],
      ]);
    });

    it(`loading-bar.js shows${when}`, () => {
      const app = createAppWith(false, 'angular-loading-bar', { [place]: [functionsOnly()] });
      app.send('/a?ms=900');
      app.tick(100);
      expect([app.get('cfpLoadingBar').status(), app.errors]).toEqual([0.02, []]);
      app.tick(2000);
    });
  });
});

describe('a decorator that wraps one hook of an interceptor', () => {
  const rejecting = () => ({
    request: (config) => (config.url === '/refused' ? JSON.parse('{') : config),
  });
  const URLS = {
    request: '/a?ms=900',
    requestError: '/refused',
    response: '/a?ms=900',
    responseError: '/a?ms=900&status=500',
  };

  [SPINNER, 'blockUIHttpInterceptor', ...inMain([LATENCY, LOG])].forEach((name) =>
    Object.entries(URLS).forEach(([hook, url]) => {
      it(`has its ${hook} of ${name} called once, and the request takes its course`, () => {
        const [plain, wrapped] = [false, true].map((decorated) => {
          let calls = 0;
          function decorate(hooks) {
            const original = hooks[hook] || ((reason) => app.$q.reject(reason));
            return { ...hooks, [hook]: (value) => (calls++, original(value)) };
          }
          const modules = decorated ? [provide('decorator', name, ['$delegate', decorate])] : [];
          const ours = name.startsWith('http');
          const app = ours
            ? createApp({ interceptors: [rejecting, name], modules })
            : createAppWith(false, 'blockUI', { interceptors: [rejecting], modules });
          const pending = () =>
            ours ? app.spinner.pending().length : app.get('blockUI').state().blockCount;
          const result = app.send(url);
          const counts = [300, 9000].map((ms) => (app.tick(ms), pending()));
          return { calls, counts, at: result.at };
        });
        expect(wrapped).toEqual({ ...plain, calls: 1 });
      });
    }),
  );

  it('is called too when it is a spy that was put on after $http was built', () => {
    const app = createApp();
    const spies = ['request', 'response'].map((hook) =>
      spyOn(app.get(SPINNER), hook).and.callThrough(),
    );
    app.send('/a');
    const pending = app.spinner.pending().length;
    app.tick(100);
    expect([spies.map(({ calls }) => calls.count()), pending, app.events]).toEqual([
      [1, 1],
      1,
      ['started', 'complete'],
    ]);
  });
});
