const { createApp, LATENCY, SPINNER } = require('../../helpers/app');
const { inBothOrders } = require('../../helpers/oracle');

const slowApp = (configure = () => {}, interceptors = [LATENCY]) =>
  createApp({ interceptors, providers: { httpLatencyProvider: configure } });

/** How long a request that the server answers at once takes. */
function timeOf(app, url = '/a?', config) {
  const start = app.now();
  const result = app.send(`${url}&ms=0`, config);
  app.tick(10000);
  return result.at - start;
}

describe('httpLatencyInterceptor', () => {
  it('adds 3 s to a response, and warns once that it is on', () => {
    const app = slowApp();
    const result = app.send('/a?ms=100');
    expect(timeOf(app)).toBe(3000);
    expect([result.at, result.value.data]).toEqual([3100, { ok: true }]);
    expect(app.warnings()).toEqual([jasmine.stringMatching(/simulated latency is on/)]);
  });

  it('lets errors back at once, unless delayErrors is set', () => {
    expect(timeOf(slowApp(), '/a?status=500')).toBe(0);
    const app = slowApp((provider) => provider.defaults({ delayErrors: true }));
    const result = app.send('/a?status=500');
    app.tick(5000);
    expect([result.at, result.reason.status]).toEqual([3100, 500]);
  });

  it("takes the request's own value, then the first rule that matches, then the default", () => {
    const app = slowApp((p) =>
      p.defaults({ delay: '1s' }).rule('/a', 200).rule(/a|b/, 300).rule('/c', false),
    );
    expect(['/a?', '/b?', '/c?', '/d?'].map((url) => timeOf(app, url))).toEqual([
      200, 300, 0, 1000,
    ]);
    expect([800, [50, 50], false, 0].map((latency) => timeOf(app, '/a?', { latency }))).toEqual([
      800, 50, 0, 0,
    ]);
  });

  it('warns once about a bad value on a request, and uses the default', () => {
    const app = slowApp();
    expect([1, 2].map(() => timeOf(app, '/a?', { latency: -5 }))).toEqual([3000, 3000]);
    expect(app.warnings().slice(1)).toEqual([jasmine.stringMatching(/latency must be .*got -5/)]);
  });

  it('reports a rule that throws, and goes on to the next', () => {
    const app = slowApp((provider) => provider.rule(() => JSON.parse('{'), 1).rule('/a', 200));
    expect([timeOf(app), app.errors.length]).toEqual([200, 1]);
  });

  it('spreads over a range, the same way for the same seed', () => {
    const draw = (app) => Array.from({ length: 40 }, () => timeOf(app));
    const seeded = (seed) => slowApp((provider) => provider.defaults({ delay: [200, 900], seed }));
    const app = seeded(0);
    const times = draw(app);
    expect(times.filter((time) => time < 200 || time > 900)).toEqual([]);
    expect(Math.max(...times) - Math.min(...times)).toBeGreaterThan(500);
    expect(draw(seeded(0))).toEqual(times);
    expect(draw(seeded(1))).not.toEqual(times);
    app.get('httpLatency').configure({ seed: 0 });
    expect(draw(app)).toEqual(times);
  });

  it('is switched at run time, and says nothing while off', () => {
    const app = slowApp((provider) => provider.defaults({ enabled: false }));
    expect([timeOf(app, '/a?', { latency: 500 }), app.warnings()]).toEqual([0, []]);
    app.get('httpLatency').configure({ enabled: true, delay: 700 });
    expect(timeOf(app)).toBe(700);
  });

  it('delays a cache miss but no hit, with params, in the default cache or $templateCache', () => {
    const app = slowApp();
    const twice = (url, config) => [1, 2].map(() => timeOf(app, url, config));
    expect(twice('/a?', { cache: true, params: { page: 1 } })).toEqual([3000, 0]);
    expect(twice('/b?', { cache: app.get('$templateCache') })).toEqual([3000, 0]);
    app.$http.defaults.cache = true;
    expect(twice('/c?')).toEqual([3000, 0]);
  });

  it('delays once when registered twice', () => {
    expect(timeOf(slowApp(undefined, [LATENCY, LATENCY]))).toBe(3000);
  });

  it('delays a response that is handed to its hook alone', () => {
    const app = slowApp(undefined, []);
    const result = app.record(app.get(LATENCY).response({ config: {}, data: 1 }));
    app.tick(5000);
    expect([result.at, result.value.data]).toEqual([3000, 1]);
  });

  inBothOrders((order) => {
    it('is covered by the spinner, for a success and for a delayed error', () => {
      const app = slowApp((provider) => provider.defaults({ delayErrors: true }), order(SPINNER));
      const element = app.compile('<spinner></spinner>');
      app.send('/a?ms=0');
      app.at(4000, () => app.send('/a?ms=0&status=500'));
      expect(app.changes(element, 10000)).toEqual([200, 3000, 4200, 7000]);
    });

    it('delays a response that a neighbour unwraps', () => {
      expect(
        timeOf(
          slowApp(
            undefined,
            order(() => ({ response: ({ data }) => data })),
          ),
        ),
      ).toBe(3000);
    });
  }, LATENCY);

  describe('with a timeout', () => {
    const cancelAt = (app, time) => {
      const deferred = app.$q.defer();
      app.at(time, () => deferred.resolve());
      return deferred.promise;
    };

    Object.entries({
      'in ms': () => 1000,
      'from $timeout': (app) => app.$timeout(() => {}, 1000),
      'from a deferred': (app) => cancelAt(app, 1000),
    }).forEach(([kind, createTimeout]) => {
      [100, 2000].forEach((serverTime) => {
        it(`${kind} rejects as a slow network would, the server taking ${serverTime} ms`, () => {
          const real = createApp({ bare: true });
          const app = slowApp((provider) => provider.defaults({ delayErrors: true }));
          const expected = real.send('/a', { params: { ms: 3100 }, timeout: createTimeout(real) });
          const result = app.send('/a', {
            params: { ms: serverTime },
            timeout: createTimeout(app),
          });
          [real, app].forEach((each) => each.tick(1000));
          expect(result).toEqual(expected);
          expect([result.at, app.timers()]).toEqual([1000, 0]);
        });
      });
    });

    it('that is longer than the wait delivers the response and leaves no timer', () => {
      const app = slowApp();
      const result = app.send('/a', { timeout: 9000 });
      app.tick(3100);
      expect([result.value.status, app.timers()]).toEqual([200, 0]);
    });

    it('that is itself cancelled delivers the response, with the reports of bare $http', () => {
      const [bare, ours] = [createApp({ bare: true }), slowApp()].map((app) => {
        const timeout = app.$timeout(() => {}, 1000);
        const result = app.send('/a', { timeout });
        app.$timeout.cancel(timeout);
        app.tick(5000);
        return [result.value.status, app.errors];
      });
      expect(ours).toEqual(bare);
    });
  });
});
