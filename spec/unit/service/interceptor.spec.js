const { createApp, SPINNER } = require('../helpers/app');

const withProvider = (configure, options) =>
  createApp({ ...options, providers: { httpSpinnerProvider: configure } });
const setsOnConfig = (fields) => () => ({ request: (config) => ({ ...config, ...fields }) });

describe('httpSpinnerInterceptor', () => {
  it('counts a request from the call, before any digest', () => {
    const app = createApp();
    app.$http.post('/a', {});
    expect(app.spinner.pending()).toEqual([
      jasmine.objectContaining({ method: 'POST', url: '/a' }),
    ]);
  });

  it("has stopped counting when the caller's callback runs", () => {
    const app = createApp();
    const result = app.record(app.$http.get('/a').then(() => app.spinner.isLoading()));
    app.tick(100);
    expect(result.value).toBe(false);
  });

  it('is the same registered twice, by name or by a factory', () => {
    const app = createApp({ interceptors: [SPINNER, SPINNER, [SPINNER, (hooks) => hooks]] });
    app.send('/a');
    expect(app.spinner.pending().length).toBe(1);
    app.tick(100);
    expect(app.events).toEqual(['started', 'complete']);
  });

  it('leaves $http and the list of interceptors alone until it is registered', () => {
    let original, list;
    const keep = [
      '$provide',
      ($provide) => void $provide.decorator('$http', ['$delegate', ($http) => (original = $http)]),
    ];
    const app = createApp({
      interceptors: [],
      before: [keep],
      providers: { $httpProvider: (p) => (list = p.interceptors) },
    });
    app.get(SPINNER);
    app.send('/a');
    expect(app.$http).toBe(original);
    expect([list, app.events]).toEqual([[], []]);
  });

  it('can be a dependency of a service that $rootScope itself needs', () => {
    const handler = [SPINNER, 'httpSpinner', () => fail];
    const app = createApp({
      providers: { $provide: ($provide) => $provide.factory('$exceptionHandler', handler) },
    });
    app.send('/a');
    expect(app.events).toEqual(['started']);
  });

  it('tells a request made from a header function from the one it is made for', () => {
    const app = createApp();
    app.send('/outer', {
      headers: { 'X-A': () => void app.$http.get('/inner', { nointercept: true }) },
    });
    expect(app.spinner.pending().map(({ url }) => url)).toEqual(['/outer']);
  });

  it('does not stick when a listener digests a cached request through within the call', () => {
    const app = createApp();
    app.get('$templateCache').put('/t', 'cached');
    app.$rootScope.$on('loading-started', () => app.$rootScope.$digest());
    app.$http.get('/t', { cache: app.get('$templateCache') });
    app.tick(0);
    expect(app.events).toEqual(['started', 'complete']);
  });

  describe('called by hand', () => {
    it('counts from request to response or responseError, and passes each on', () => {
      const app = createApp({ interceptors: [] });
      const hooks = app.get(SPINNER);
      const [good, bad] = [{ config: { url: '/a' } }, { config: { url: '/b' } }];
      expect(hooks.request(good.config)).toBe(good.config);
      hooks.request(bad.config);
      expect(hooks.response(good)).toBe(good);
      expect(app.events).toEqual(['started']);
      const result = app.record(hooks.responseError(bad));
      app.tick(0);
      expect(result.reason).toBe(bad);
      expect(app.events).toEqual(['started', 'complete']);
    });

    it('is not upset by a response that it never saw go out', () => {
      const app = createApp({ interceptors: [] });
      const hooks = app.get(SPINNER);
      hooks.request({ url: '/a' });
      expect([hooks.response(undefined), hooks.response('text')]).toEqual([undefined, 'text']);
      expect(app.spinner.isLoading()).toBe(true);
    });
  });

  ['nointercept', 'ignoreLoadingBar'].forEach((flag) => {
    it(`passes by a request with ${flag}`, () => {
      const app = createApp();
      app.$http.get('/a', { [flag]: true });
      app.$http.put('/a', {}, { [flag]: true });
      app.tick(100);
      expect([app.wire.length, app.events]).toEqual([2, []]);
    });

    it(`stops counting when an earlier interceptor sets ${flag}`, () => {
      const app = createApp({ interceptors: [setsOnConfig({ [flag]: true }), SPINNER] });
      const element = app.compile('<spinner delay="0"></spinner>');
      app.send('/a?ms=900');
      expect(app.changes(element)).toEqual([]);
    });
  });

  describe('ignore()', () => {
    it('leaves out polling and autocomplete by URL', () => {
      const app = withProvider((provider) => provider.ignore('/poll').ignore(/suggest$/));
      ['/api/poll', '/api/suggest', '/api/orders'].forEach((url) => app.send(url));
      expect(app.spinner.pending().map(({ url }) => url)).toEqual(['/api/orders']);
    });

    it('sees what an earlier interceptor made of the request', () => {
      const app = withProvider((p) => p.ignore('/poll'), {
        interceptors: [setsOnConfig({ url: '/poll' }), SPINNER],
      });
      app.send('/a');
      expect(app.spinner.isLoading()).toBe(false);
    });

    it('shows a test the method and default headers from the start', () => {
      const app = withProvider((p) =>
        p.ignore((c) => c.method === 'GET' && c.headers.Accept.includes('json')),
      );
      app.send('/a');
      expect([app.events, app.errors]).toEqual([[], []]);
    });

    it('reports a test that throws, once, and counts and delivers the request', () => {
      const app = withProvider((provider) =>
        provider.ignore(() => {
          throw new Error('bad test');
        }),
      );
      const result = app.send('/a');
      app.tick(100);
      expect(app.errors).toEqual(['Error: bad test']);
      expect([result.value.status, app.events]).toEqual([200, ['started', 'complete']]);
    });
  });

  describe('groups', () => {
    it('drives the named groups instead of the default one', () => {
      const app = createApp();
      app.send('/a', { spinnerGroup: ['orders', 'totals', 'orders'] });
      expect(app.spinner.pending('orders').length).toBe(1);
      app.tick(100);
      expect(app.events).toEqual([
        'started:orders',
        'started:totals',
        'complete:orders',
        'complete:totals',
      ]);
    });

    it('takes any string for a name', () => {
      ['__proto__', 'constructor', 'hasOwnProperty', 'a:b c', '{{1}}', '0'].forEach((name) => {
        const app = createApp();
        const element = app.compile('<spinner group="{{name}}"></spinner>', { name });
        expect(app.spinner.isLoading(name)).toBe(false);
        app.send('/a?ms=900', { spinnerGroup: name });
        expect(app.changes(element)).toEqual([200, 900]);
        expect(app.events).toEqual([`started:${name}`, `complete:${name}`]);
      });
    });

    it('takes every rule that matches, unless the request names its own', () => {
      const app = withProvider((p) =>
        p.group('orders', '/orders').group('saves', { method: 'post' }),
      );
      app.send('/orders', { method: 'POST' });
      app.send('/orders', { spinnerGroup: 'mine' });
      expect(app.events).toEqual(['started:orders', 'started:saves', 'started:mine']);
      expect(app.spinner.pending('orders').length).toBe(1);
    });

    it('moves to the group that an earlier interceptor sets', () => {
      const app = createApp({ interceptors: [setsOnConfig({ spinnerGroup: 'orders' }), SPINNER] });
      app.send('/a');
      expect([app.spinner.isLoading(), app.spinner.isLoading('orders')]).toEqual([false, true]);
    });

    it('warns once about a bad spinnerGroup and uses the default', () => {
      const app = createApp();
      app.send('/a', { spinnerGroup: 7 });
      app.send('/b', { spinnerGroup: 7 });
      expect(app.spinner.pending().length).toBe(2);
      expect(app.warnings()).toEqual([
        'httpSpinner: spinnerGroup must be a string or a list of strings, got 7; using the default',
      ]);
    });
  });
});
