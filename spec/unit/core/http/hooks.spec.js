const { createApp, microtasks, SPINNER, LATENCY, LOG } = require('../../helpers/app');
const { minor, describeInMain, itInMain } = require('../../helpers/versions');

const decorating = (name, decorate) => [
  '$provide',
  (p) => void p.decorator(name, ['$delegate', decorate]),
];

describeInMain('an interceptor of ours whose request hook a decorator has wrapped', () => {
  const wrapRequest = (hooks) => ({ ...hooks, request: (config) => hooks.request(config) });
  let app;
  beforeEach(() => {
    app = createApp({
      interceptors: [SPINNER, LATENCY, LOG],
      modules: [SPINNER, LATENCY, LOG].map((name) => decorating(name, wrapRequest)),
      providers: { httpLatencyProvider: (p) => p.defaults({ delay: 500 }).fail('/b', 503) },
    });
  });

  it('still counts, delays, fails and logs, and reports no error', () => {
    const results = [app.send('/a'), app.send('/b')];
    const pending = app.spinner.pending().length;
    app.tick(2000);
    expect([
      pending,
      results[0].at,
      results[1].reason.status,
      app.$log.info.logs.length,
      app.events,
      app.errors,
    ]).toEqual([2, 600, 503, 1, ['started', 'complete'], []]);
  });

  it('does not lose track of a request when it is handed a response to another', () => {
    app.send('/a');
    app.get(SPINNER).response({ config: {} });
    app.tick(2000);
    expect(app.spinner.isLoading()).toBe(false);
  });
});

describe('a decorator that keeps some requests from our request hook', () => {
  const skipping = (hooks) => ({
    ...hooks,
    request: (config) => (config.url.includes('changes') ? config : hooks.request(config)),
  });

  it('ends no wait by an answer to one of those, though it has the same path', () => {
    const app = createApp({ modules: [decorating(SPINNER, skipping)] });
    const spinner = app.compile('<spinner></spinner>');
    app.send('/orders?page=2&ms=900');
    app.send('/orders?changes&ms=300');
    expect([app.changes(spinner), app.errors]).toEqual([[200, 900], []]);
  });

  it('still ends the wait where a later interceptor sends a copy with another query', () => {
    const copying = () => ({ request: (config) => ({ ...config, url: '/orders?ms=700' }) });
    const app = createApp({
      interceptors: [SPINNER, copying],
      modules: [decorating(SPINNER, skipping)],
    });
    const spinner = app.compile('<spinner></spinner>');
    app.send('/orders?page=2');
    expect(app.changes(spinner)).toEqual([200, 700]);
  });
});

describe('the hooks of a registered interceptor', () => {
  it("still count when an app's spec calls them, after a real request has gone through", () => {
    const app = createApp();
    const { request, response } = app.get(SPINNER);
    const config = { method: 'GET', url: '/direct' };
    app.send('/a');
    app.tick(100);
    request(config);
    const during = app.spinner.isLoading();
    response({ config });
    expect([during, app.spinner.isLoading()]).toEqual([true, false]);
  });

  itInMain("log a request that an app's spec hands them, and report no error", () => {
    const app = createApp({ interceptors: [LOG] });
    const { request, response } = app.get(LOG);
    response({ config: request({ method: 'GET', url: '/direct' }), status: 200 });
    expect([app.$log.info.logs.length, app.errors]).toEqual([1, []]);
  });

  itInMain('end a failed request once, though an interceptor holds the failure', () => {
    const holding = (own) => ({
      responseError: (failure) => own.$timeout(() => {}, 1000).then(() => own.$q.reject(failure)),
    });
    const app = createApp({ interceptors: [SPINNER, holding] });
    const button = app.compile('<button spinner-button ng-click="save()">Save</button>', {
      save: () => void app.$http.post('/a?status=500').then(null, () => app.$http.get('/b?ms=900')),
    });
    button.click();
    const locked = [50, 500, 1000].map(
      (ms) => (app.tick(ms), button.hasAttribute('aria-disabled')),
    );
    expect([locked, app.spinner.isLoading()]).toEqual([[true, false, false], true]);
  });

  it('let a request through that an interceptor rejects with nothing', () => {
    const app = createApp({
      interceptors: [SPINNER, (own) => ({ request: () => own.$q.reject() })],
    });
    app.send('/a');
    expect([app.events, app.errors]).toEqual([['started', 'complete'], []]);
  });

  it('leave nothing pending when a listener digests the request through within the call', () => {
    const app = createApp();
    app.get('$templateCache').put('/t', 'T');
    app.$rootScope.$on('loading-started', () => app.$rootScope.$digest());
    app.$http.get('/t', { cache: app.get('$templateCache') });
    app.tick(0);
    expect(app.events).toEqual(['started', 'complete']);
  });
});

describe('an app that registers no interceptor of ours', () => {
  const withAndWithout = (play, interceptors = []) =>
    [false, true].map((bare) => play(createApp({ interceptors, bare })));

  it('has its requests sent after as many promise callbacks as without us', () => {
    const [ours, bare] = withAndWithout((app) => {
      const sentBefore = [];
      let promise = app.$q.when();
      app.$http.get('/a');
      for (let turn = 0; turn < 9; turn++)
        promise = promise.then(() => sentBefore.push(app.wire.length));
      app.$rootScope.$digest();
      return sentBefore;
    });
    expect([ours, ours.at(-1)]).toEqual([bare, 1]);
  });

  it('starts with an interceptor whose factory returns nothing, as it does without us', () => {
    expect(withAndWithout((app) => typeof app.$http.get, [() => {}])).toEqual([
      'function',
      'function',
    ]);
  });
});

describe('the wrapper of $http', () => {
  it("shows a matcher the body of a shortcut's call, and none where there is none", () => {
    const seen = [];
    const app = createApp({
      providers: { httpSpinnerProvider: (p) => p.ignore((config) => void seen.push(config.data)) },
    });
    app.$http.post('/a', 'body');
    app.$http.get('/a', { params: {} });
    expect(seen).toEqual(['body', undefined]);
  });

  ['get', 'delete', 'head', 'jsonp', 'post', 'put', 'patch']
    .filter((name) => name !== 'patch' || minor > 2)
    .forEach((name) => {
      it(`reads the flags of $http.${name} at the call`, () => {
        const app = createApp();
        const body = name.startsWith('p') ? [{ spinnerGroup: 'body' }] : [];
        app.$http[name]('/a', ...body, { spinnerGroup: 'flag' });
        expect(app.events).toEqual(['started:flag']);
      });
    });

  it("has members that an app's decorator can copy or redefine", () => {
    const { $http } = createApp();
    expect([Object.keys($http).includes('defaults'), delete $http.defaults]).toEqual([true, true]);
  });

  it('hands on a list that the app assigns to pendingRequests', () => {
    const app = createApp();
    const list = (app.$http.pendingRequests = []);
    app.send('/a');
    expect(list.length).toBe(1);
  });
});

describeInMain('a simulated failure', () => {
  const failing = (neighbour) =>
    createApp({
      interceptors: [LATENCY, ...neighbour],
      providers: {
        httpLatencyProvider: (p) => p.defaults({ delay: false }).fail(({ doomed }) => doomed, 503),
      },
    });

  function statusesOf(app, configs) {
    const results = app.$rootScope.$apply(() =>
      configs.map((config) => app.record(app.$http(config))),
    );
    app.tick(1000);
    return results.map(({ value, reason }) => (value || reason).status);
  }

  it('is not passed from a cache hit to another request for the same URL', () => {
    const app = failing([]);
    statusesOf(app, [{ url: '/a', cache: true }]);
    expect(statusesOf(app, [{ url: '/a', cache: true, doomed: true }, { url: '/a' }])).toEqual([
      200, 200,
    ]);
  });

  it('is not passed on when an interceptor gives every request the same headers', () => {
    const headers = {};
    const app = failing([() => ({ request: (config) => ({ ...config, headers }) })]);
    statusesOf(app, [{ url: '/a', cache: true }]);
    const together = statusesOf(app, [{ url: '/a', cache: true, doomed: true }, { url: '/b' }]);
    expect([together, statusesOf(app, [{ url: '/a' }])]).toEqual([[200, 200], [200]]);
  });
});

describe('beside protractor-http-mock, which calls every hook by hand', () => {
  require('protractor-http-mock/lib/httpMock')([
    { request: { path: '/mocked', method: 'GET' }, response: { data: 'made up' } },
  ])();

  Object.entries({
    'no other interceptor': () => ({}),
    'an interceptor that changes the URL in place': () => ({
      request: (config) => Object.assign(config, { url: `/api${config.url}` }),
    }),
    'an interceptor that adds a new query each time': (app) => ({
      request: (config) =>
        Object.assign(config, { url: `${config.url}&n=${(app.serial = (app.serial || 0) + 1)}` }),
    }),
  }).forEach(([what, neighbour]) => {
    it(`a request that it passes on counts once, and ends, with ${what}`, () => {
      const app = createApp({ interceptors: [neighbour, SPINNER, LOG], modules: ['httpMock'] });
      const spinner = app.compile('<spinner></spinner>');
      app.send('/a?ms=900');
      expect([app.spinner.pending().length, app.changes(spinner), app.events, app.errors]).toEqual([
        1,
        [200, 900],
        ['started', 'complete'],
        [],
      ]);
    });
  });

  it('a request that it answers counts until then, beside one that it passes on', async () => {
    const app = createApp({ modules: ['httpMock'] });
    const results = [app.send('/mocked'), app.send('/a')];
    app.tick(100);
    const waiting = app.spinner.pending().map(({ url }) => url);
    await microtasks();
    app.tick(0);
    expect([waiting, results[0].value.data, app.spinner.pending()]).toEqual([
      ['/mocked'],
      'made up',
      [],
    ]);
  });

  Object.entries({ 'angular-loading-bar': '#loading-bar', blockUI: '.block-ui-active' }).forEach(
    ([module, selector]) =>
      [50, 900].forEach((ms) => {
        it(`the drop-in ${module} is down after a ${ms} ms request that it passes on`, () => {
          const app = createApp({ interceptors: [], modules: [module, 'httpMock'] });
          if (module === 'blockUI') app.compile('<p block-ui="main"></p>');
          app.send(`/a?ms=${ms}`);
          app.tick(200);
          const during = !!document.querySelector(selector);
          app.tick(5000);
          app.$rootScope.$digest();
          expect([during, document.querySelector(`${selector}:not(.ng-leave)`)]).toEqual([
            ms > 200,
            null,
          ]);
        });
      }),
  );
});
