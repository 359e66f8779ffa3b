const { createApp, SPINNER } = require('../../helpers/app');
const { faults, passes, SLOW } = require('../../helpers/faults');
const { minor } = require('../../helpers/versions');
const { createAppWith } = require('./peers');

/** Each with the default spinner's delay, and a way to tell whether it is up. */
const DROP_INS = {
  'angular-loading-bar': {
    options: { providers: { cfpLoadingBarProvider: (p) => (p.latencyThreshold = 200) } },
    watch(app) {
      let up = false;
      app.$rootScope.$on('cfpLoadingBar:started', () => (up = true));
      app.$rootScope.$on('cfpLoadingBar:completed', () => (up = false));
      return () => up;
    },
  },
  blockUI: {
    options: { configure: { delay: 200 } },
    watch: (app) => app.get('blockUI').isBlocking,
  },
};

function timesOf(app, isUp) {
  const times = [];
  app.tick(20000, () => isUp() !== (times.length % 2 === 1) && times.push(app.now()));
  app.settle();
  return times;
}

Object.entries(DROP_INS).forEach(([name, { options, watch }]) => {
  describe(`the drop-in for ${name}`, () => {
    ['before', 'after'].forEach((place) => {
      Object.entries(faults).forEach(
        ([fault, { neighbour = passes, play = (app) => app.send(SLOW), changes }]) => {
          it(`survives ${fault}, with the neighbour ${place} it`, () => {
            const bare = createApp({ bare: true, interceptors: [neighbour] });
            const expected = play(bare);
            bare.tick(20000);

            const app = createAppWith(false, name, {
              ...options,
              [place === 'before' ? 'interceptors' : 'lastInterceptors']: [neighbour],
            });
            const isUp = watch(app);
            const result = play(app);

            expect(timesOf(app, isUp)).toEqual(changes);
            expect([result, app.wire, app.errors]).toEqual([expected, bare.wire, bare.errors]);
            app.send('/next?ms=1000');
            expect(timesOf(app, isUp)).withContext('the next request').toEqual([20200, 21000]);
          });
        },
      );

      it(`ends while angular-http-auth, loaded ${place} it, parks a 401, and counts the replay`, () => {
        const app = createAppWith(false, name, {
          ...options,
          [place === 'before' ? place : 'modules']: ['http-auth-interceptor'],
        });
        const isUp = watch(app);
        app.at(3000, app.settle);
        app.at(5000, () => app.get('authService').loginConfirmed());
        app.send(`${SLOW}&status=401&times=1`);
        expect(timesOf(app, isUp)).toEqual([200, 1000, 5200, 6000]);
      });
    });

    describe('behind a request hook that holds a second POST to a URL which is out', () => {
      /** `hold` gets the promise of the first one's answer, and returns what the second waits for. */
      const oneAtATime =
        (hold) =>
        ({ $q }) => {
          const out = {};
          return {
            request(config) {
              if (out[config.url]) return hold(out[config.url].promise, $q).then(() => config);
              out[config.url] = $q.defer();
              return config;
            },
            response: (response) => (out[response.config.url].resolve(), response),
          };
        };
      const drops = oneAtATime((answered, $q) => $q.defer().promise);
      const fetchesToken = ({ $timeout }) => ({ request: (config) => $timeout(() => config, 500) });

      function timesFor(interceptors, secondAt, second = { method: 'POST' }) {
        const app = createAppWith(false, name, { ...options, interceptors });
        const isUp = watch(app);
        app.at(secondAt, () => app.send(SLOW, second));
        app.send(SLOW, { method: 'POST' });
        return timesOf(app, isUp);
      }

      [0, 300].forEach((ms) => {
        it(`goes with the first answer, if one that comes after ${ms} ms is dropped`, () => {
          expect(timesFor([drops], ms)).toEqual([200, 1000]);
        });
      });

      it('does so too while the first still waits for a token', () => {
        expect(timesFor([fetchesToken, drops], 100)).toEqual([200, 1500]);
      });

      it('takes one that waits its turn for one wait with the first', () => {
        expect(timesFor([oneAtATime((answered) => answered)], 300)).toEqual([200, 2000]);
      });

      it('still counts a held request with another method from its call', () => {
        const holdsPut = ({ $timeout }) => ({
          request: (config) => (config.method === 'PUT' ? $timeout(() => config, 3000) : config),
        });
        expect(timesFor([holdsPut], 300, { method: 'PUT' })).toEqual([200, 4300]);
      });
    });

    [1, 20].forEach((requests) => {
      it(`adds no digest to ${requests} long requests`, () => {
        const app = createAppWith(false, name);
        app.compile('<div block-ui="main"></div>');
        app.settle();
        app.digests = 0;
        app.$rootScope.$apply(() => {
          for (let n = 0; n < requests; n++) app.$http.get(`/a?ms=${3000 + n}`);
        });
        app.tick(5000);
        app.settle();
        expect(app.digests).toBe(requests + 1);
      });
    });

    it("passes an app's ngMock spec with the flushes that its peer needs", () => {
      const [peer, ours] = [`peer:${name}`, name].map((module) => {
        const { get } = angular.injector(['ng', 'ngMock', module]);
        const outcomes = [];
        const attempt = (action) => {
          try {
            action();
            outcomes.push('ok');
          } catch {
            outcomes.push('threw');
          }
        };
        get('$httpBackend').expectGET('/a').respond(200);
        get('$http').get('/a');
        get('$rootScope').$digest();
        const { flush, verifyNoPendingTasks } = get('$timeout');
        [flush, get('$httpBackend').flush, verifyNoPendingTasks, flush].forEach(attempt);
        // Before 1.4 the peer's leave animation takes one more.
        if (minor < 4) flush(0);
        attempt(verifyNoPendingTasks);
        get('$rootScope').$destroy();
        return outcomes;
      });
      expect([ours, ours.at(-1)]).toEqual([peer, 'ok']);
    });
  });
});

describe('every file in one app', () => {
  it('counts a request once in each, behind one wrapper of $http, and speaks once', () => {
    const app = createApp({
      interceptors: [SPINNER],
      before: ['angular-loading-bar'],
      modules: ['cgBusy', 'blockUI'],
    });
    app.compile('<div block-ui="main"><spinner></spinner></div>');
    const loading = jasmine.createSpy();
    app.$rootScope.$on('cfpLoadingBar:loading', loading);
    app.send('/a?ms=900');
    app.tick(300);
    expect([
      app.spinner.pending().length,
      app.get('blockUI').state().blockCount,
      loading.calls.count(),
      document.querySelectorAll('[aria-live]').length,
    ]).toEqual([1, 1, 1, 1]);
    app.tick(2000);
  });

  Object.entries({ 'has been sent': '/a', 'is over': '/cached' }).forEach(([state, url]) => {
    it(`leaves no block when a listener digests within the call, until the request ${state}`, () => {
      const app = createApp({ interceptors: [SPINNER], modules: ['blockUI'] });
      const cache = app.get('$cacheFactory')('records');
      cache.put('/cached', 'Ada');
      app.$rootScope.$on('loading-started', () => app.$rootScope.$digest());
      app.$http.get(url, { cache });
      app.tick(2000);
      expect([app.events, app.get('blockUI').state().blockCount]).toEqual([
        ['started', 'complete'],
        0,
      ]);
    });
  });

  ['angular-loading-bar', 'blockUI', 'cgBusy'].forEach((name) => {
    it(`${name} alone takes none of our public names`, () => {
      const { has } = angular.injector(['ng', 'ngMock', name]);
      const names = [
        'httpSpinner',
        'httpSpinnerInterceptor',
        'delayLinger',
        'httpLatency',
        'httpLog',
        'spinnerDirective',
        'spinnerOverlayDirective',
      ];
      expect(names.filter(has)).toEqual([]);
    });
  });
});
