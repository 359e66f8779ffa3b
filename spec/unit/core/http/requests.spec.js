const { createApp, SPINNER, LATENCY, LOG } = require('../../helpers/app');
const { expectSameAsBare, inBothOrders } = require('../../helpers/oracle');
const { itFrom, itUntil } = require('../../helpers/versions');

const decorate = (name, decorator) => [
  '$provide',
  ($provide) => void $provide.decorator(name, ['$delegate', '$timeout', decorator]),
];

describe('traffic', () => {
  it('keeps its params, headers and transforms', () => {
    const { app, result } = expectSameAsBare({ interceptors: [SPINNER, LOG] }, (app) =>
      app.send('/form?', {
        method: 'POST',
        params: { tags: ['a', 'b'] },
        data: { name: 'Zoë' },
        withCredentials: true,
        headers: { 'Content-Type': 'application/x-www-form-urlencoded', 'X-Late': () => 'yes' },
        transformRequest: (data) => `name=${encodeURIComponent(data.name)}`,
        transformResponse: (text) => text.length,
      }),
    );
    expect(app.wire[0].body).toBe('name=Zo%C3%AB');
    expect(result.value.data).toBe(11);
  });

  itFrom(4)('keeps a custom paramSerializer', () => {
    const { app } = expectSameAsBare({}, (app) =>
      app.send('/a', { params: { x: [1, 2] }, paramSerializer: '$httpParamSerializerJQLike' }),
    );
    expect(app.wire[0].url).toBe('/a?x%5B%5D=1&x%5B%5D=2');
  });

  itFrom(6)('may have a $sce-trusted URL', () => {
    const { changes } = expectSameAsBare({}, (app) =>
      app.send(app.get('$sce').trustAsResourceUrl('/a?ms=900')),
    );
    expect(changes).toEqual([200, 900]);
  });

  itFrom(3)('is delivered under useApplyAsync', () => {
    const providers = { $httpProvider: (provider) => provider.useApplyAsync(true) };
    const { changes } = expectSameAsBare({ providers }, (app) => [
      app.send('/a?ms=900'),
      app.send('/b?ms=900'),
    ]);
    expect(changes).toEqual([200, 900]);
  });

  it('shares a cached request that is still on its way', () => {
    const { app, changes } = expectSameAsBare({}, (app) =>
      [1, 2].map(() => app.send('/a?ms=900', { cache: true })),
    );
    expect(app.wire.filter(({ url }) => url === '/a?ms=900').length).toBe(1);
    expect(changes).toEqual([200, 900]);
  });

  it('may share one frozen config, on which nothing is written', () => {
    const config = Object.freeze({ url: '/a?ms=900', headers: Object.freeze({ 'X-A': '1' }) });
    const { changes } = expectSameAsBare({ interceptors: [SPINNER, LOG] }, (app) =>
      [1, 2].map(() => app.record(app.$http(config))),
    );
    expect(changes).toEqual([200, 900]);
  });

  it('follows $http.defaults as they are changed or replaced at run time', () => {
    const { app } = expectSameAsBare({}, (app) => {
      app.$http.defaults.headers.common.Authorization = 'first';
      const first = app.send('/a');
      app.$http.defaults.headers = { common: { Authorization: 'second' } };
      const second = app.send('/b');
      app.$http.defaults = {};
      return [first, second, app.send('/c')];
    });
    expect(app.wire.slice(0, 2).map(({ headers }) => headers.Authorization)).toEqual([
      'first',
      'second',
    ]);
  });

  it('is listed in $http.pendingRequests, even after the app replaces that list', () => {
    const app = createApp();
    app.$http.pendingRequests = [];
    app.send('/a');
    expect(app.$http.pendingRequests.map(({ url }) => url)).toEqual(['/a']);
  });

  itFrom(5)('throws as bare $http does on a bad config, and counts nothing', () => {
    const app = createApp();
    expect(() => app.$http('/a')).toThrowError(/badreq/);
    expect(app.events).toEqual([]);
  });

  itUntil(5)('still has .success and .error', () => {
    const { result } = expectSameAsBare({}, ({ $http }) => {
      const seen = [];
      const promise = $http.get('/a');
      seen.push(promise.success((data, status) => seen.push(status)) === promise);
      $http({ url: '/b?status=500' })
        .success(fail)
        .error((data, status) => seen.push(status));
      return seen;
    });
    expect(result).toEqual([true, 200, 500]);
  });

  itUntil(2)(
    "runs 1.2's responseInterceptors in their order, and is not held up by one that parks",
    () => {
      const tag = (name) => () => (promise) =>
        promise.then((response) => ({ ...response, data: [response.data, name] }));
      const park = ['$q', ($q) => (promise) => promise.then(null, () => $q.defer().promise)];
      const providers = { $httpProvider: (p) => p.responseInterceptors.push(tag(1), park, tag(2)) };
      const { result, changes } = expectSameAsBare({ providers }, (app) => [
        app.send('/a?body=x'),
        app.send('/b?ms=900&status=401'),
      ]);
      expect(result[0].value.data).toEqual([['x', 1], 2]);
      expect(changes).toEqual([200, 900]);
    },
  );

  it('goes through a decorated $httpBackend', () => {
    const reroute = decorate(
      '$httpBackend',
      (send) =>
        (method, url, ...rest) =>
          send(method, `/v2${url}`, ...rest),
    );
    const { app } = expectSameAsBare({ modules: [reroute] }, (app) => app.send('/a'));
    expect(app.wire[0].url).toBe('/v2/a');
  });

  ['before', 'modules'].forEach((place) => {
    describe(`through a $http decorator loaded ${place === 'before' ? 'before' : 'after'} us`, () => {
      it('keeps the members that it adds to $http and to the promise', () => {
        const addMembers = decorate('$http', ($http) =>
          Object.assign((config) => Object.assign($http(config), { abort: 'kept' }), $http, {
            extra: 'kept',
          }),
        );
        const { result, changes } = expectSameAsBare({ [place]: [addMembers] }, ({ $http }) => [
          $http({ url: '/a?ms=900' }).abort,
          $http.extra,
        ]);
        expect(result).toEqual(['kept', 'kept']);
        expect(changes).toEqual([200, 900]);
      });

      it('counts a call that it puts off from when the call is made', () => {
        const queue = decorate('$http', ($http, $timeout) =>
          Object.assign(
            (config) => (config.queued ? $timeout(() => $http(config), 500) : $http(config)),
            $http,
          ),
        );
        const { changes } = expectSameAsBare({ [place]: [queue] }, (app) =>
          app.send('/a?ms=900', { queued: true }),
        );
        expect(changes).toEqual([700, 1400]);
      });

      it('counts nothing for a call that it answers itself', () => {
        const answer = decorate('$http', ($http, $timeout) =>
          Object.assign(
            (config) => (config.url === '/a' ? $timeout(() => 'mine', 900) : $http(config)),
            $http,
          ),
        );
        expect(expectSameAsBare({ [place]: [answer] }, (app) => app.send('/a')).changes).toEqual(
          [],
        );
      });
    });
  });

  inBothOrders((order) => {
    it('carries what a token interceptor adds', () => {
      const token = () => ({
        request: (config) => ({
          ...config,
          headers: { ...config.headers, Authorization: 'Bearer t' },
        }),
      });
      const { app } = expectSameAsBare({ interceptors: order(token) }, (app) => app.send('/a'));
      expect(app.wire[0].headers.Authorization).toBe('Bearer t');
    });

    it('reaches an interceptor that redirects on 401 and 500', () => {
      const redirect = ({ get, $q }) => ({
        responseError(rejection) {
          get('$location').path(`/error/${rejection.status}`);
          return $q.reject(rejection);
        },
      });
      [401, 500].forEach((status) => {
        const { app } = expectSameAsBare({ interceptors: order(redirect) }, (app) =>
          app.send(`/a?status=${status}`),
        );
        expect(app.get('$location').path()).toBe(`/error/${status}`);
      });
    });

    it('lets an error reporter post unseen from inside an interceptor', () => {
      const reporter = (app) => ({
        responseError(rejection) {
          app.$http.post('/report?ms=5000', { status: rejection.status }, { nointercept: true });
          return app.$q.reject(rejection);
        },
      });
      const { app, changes } = expectSameAsBare({ interceptors: order(reporter) }, (app) =>
        app.send('/a?ms=900&status=500'),
      );
      expect(app.wire[1].body).toBe('{"status":500}');
      expect(changes).toEqual([200, 900]);
    });

    it('passes all three interceptors by with nointercept, even if a neighbour drops the flag', () => {
      const drop = () => ({ request: (config) => (delete config.nointercept, config) });
      const app = createApp({ interceptors: [...order(drop), LATENCY, LOG] });
      const result = app.send('/a', { nointercept: true });
      app.tick(5000);
      expect([result.at, app.events, app.$log.info.logs]).toEqual([100, [], []]);
    });
  });
});
