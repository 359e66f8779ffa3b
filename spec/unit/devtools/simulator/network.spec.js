const { createApp, LATENCY, SPINNER } = require('../../helpers/app');
const { isAtLeast } = require('../../helpers/versions');

const appWith = (configure, options) =>
  createApp({
    interceptors: [SPINNER, LATENCY],
    ...options,
    providers: { httpLatencyProvider: (p) => configure(p.defaults({ delay: false })) },
  });

/** The status of a request that the server answers at once, and how long it took. */
function outcomeOf(app, url = '/a?', config) {
  const start = app.now();
  const result = app.send(`${url}&ms=0`, config);
  app.tick(60000);
  return [(result.value || result.reason)?.status, result.at - start];
}

describe('a simulated network', () => {
  const KB = `/a?body=${'x'.repeat(1000)}`;
  const upload = (data) => ({ method: 'POST', data, transformRequest: [] });

  Object.entries({
    '3g': [2000, 400, 400],
    'slow-4g': [563, 1440, 675],
    'fast-4g': [165, 8100, 1350],
  }).forEach(([preset, [delay, down, up]]) => {
    it(`${preset} takes its latency, and the time for both bodies`, () => {
      const app = appWith((p) => p.defaults({ preset }));
      expect(outcomeOf(app, KB, upload('y'.repeat(9000)))).toEqual([
        200,
        delay + Math.round(8000 / down + 72000 / up),
      ]);
    });
  });

  it('lets an option beside a preset win, and a later preset replace both', () => {
    const app = appWith((p) => p.defaults({ delay: 100, preset: '3g' }));
    const first = outcomeOf(app, KB);
    app.get('httpLatency').configure({ preset: 'slow-4g', bandwidth: false });
    expect([first, outcomeOf(app, KB)]).toEqual([
      [200, 120],
      [200, 563],
    ]);
  });

  describe('with requests that overlap', () => {
    const ofSize = (kB) => `/a?ms=0&body=${'x'.repeat(kB * 1000)}`;
    const timesOf = (app, results) => (app.tick(60000), results.map(({ at }) => at));

    it('gives six 100 kB responses on slow-4g the time of 600 kB', () => {
      const app = appWith((p) => p.defaults({ preset: 'slow-4g' }));
      expect(
        timesOf(
          app,
          Array.from({ length: 6 }, () => app.send(ofSize(100))),
        ),
      ).toEqual(Array(6).fill(563 + 3333));
    });

    it('shares the bandwidth only while they overlap, and each direction apart', () => {
      const app = appWith((p) => p.defaults({ bandwidth: [8, 80] }));
      const results = [app.send(ofSize(3)), app.send('/a?ms=0&body=', upload('y'.repeat(5000)))];
      app.at(1000, () => results.push(app.send(ofSize(1))));
      expect(timesOf(app, results)).toEqual([4000, 500, 3000]);
    });

    it('hands on the share of one that times out', () => {
      const app = appWith((p) => p.defaults({ bandwidth: 8 }));
      expect(timesOf(app, [app.send(ofSize(2)), app.send(ofSize(9), { timeout: 1000 })])).toEqual([
        2500, 1000,
      ]);
      expect(app.timers()).toBe(0);
    });
  });

  it("adds the server's own time, whether that is shorter or longer than the upload's", () => {
    const app = appWith((p) => p.defaults({ delay: 100, bandwidth: 8 }));
    const times = [300, 3000].map((ms) => {
      const [start, result] = [app.now(), app.send(`/a?ms=${ms}&body=`, upload('y'.repeat(1000)))];
      return (app.tick(9000), result.at - start);
    });
    expect(times).toEqual([1400, 4100]);
  });

  (isAtLeast(5, 5) ? it : xit)('sends progress events at its pace, and load after the last', () => {
    const app = appWith((p) => p.defaults({ preset: 'slow-4g' }));
    const heard = [];
    const hear =
      (name) =>
      ({ loaded }) =>
        heard.push([name, app.now(), loaded]);
    outcomeOf(app, `/a?body=${'x'.repeat(18000)}`, {
      ...upload('y'.repeat(250000)),
      uploadEventHandlers: { progress: hear('up'), load: hear('load') },
      eventHandlers: { progress: hear('down') },
    });
    expect([heard.length, heard[19], ...heard.slice(-4)]).toEqual([
      63,
      ['up', 1000, 84375],
      ['up', 2963, 250000],
      ['load', 2963, 250000],
      ['down', 3576, jasmine.any(Number)],
      ['down', 3626, 18000],
    ]);
  });

  it('delays failures under a preset, unless delayErrors is given beside it', () => {
    const times = [undefined, false].map((delayErrors) =>
      outcomeOf(appWith((p) => p.defaults({ preset: '3g', delayErrors }).fail('/a', 500))),
    );
    expect(times).toEqual([
      [500, 2000],
      [500, 0],
    ]);
  });

  it('counts bytes, in text, a Blob, a buffer or a form', () => {
    const app = appWith((p) => p.defaults({ bandwidth: [1e9, 8] }));
    const form = new FormData();
    form.append('f', new Blob(['a'.repeat(99)]));
    const bodies = ['é'.repeat(50), new Blob(['a'.repeat(100)]), new ArrayBuffer(100), form];
    expect(bodies.map((body) => outcomeOf(app, '/a?', upload(body))[1])).toEqual([
      100, 100, 100, 100,
    ]);
  });

  it('takes no time for a direction whose bandwidth is Infinity', () => {
    const app = appWith((p) => p.defaults({ bandwidth: [8, Infinity] }));
    expect(outcomeOf(app, KB, upload('y'.repeat(9000)))).toEqual([200, 1000]);
  });

  describe('in a browser with no TextEncoder or ProgressEvent', () => {
    const { TextEncoder, ProgressEvent } = window;
    beforeEach(() => Object.assign(window, { TextEncoder: undefined, ProgressEvent: {} }));
    afterEach(() => Object.assign(window, { TextEncoder, ProgressEvent }));

    it('answers a request with progress handlers, and calls them', () => {
      const app = appWith((p) => p.defaults({ bandwidth: 8 }));
      const progress = jasmine.createSpy();
      const outcome = outcomeOf(app, KB, { eventHandlers: { progress } });
      expect([outcome, progress.calls.mostRecent()?.args[0].loaded, app.errors]).toEqual([
        [200, 1000],
        isAtLeast(5, 5) ? 1000 : undefined,
        [],
      ]);
    });

    it('fails a request for bytes', () => {
      const app = appWith((p) => p.fail('/a', { status: 500, data: 'é' }));
      const result = app.send('/a', { responseType: 'arraybuffer' });
      app.tick(0);
      expect([...new Uint8Array(result.reason.data)]).toEqual([0xc3, 0xa9]);
    });
  });

  it('spares a request whose own latency is false, and times out one whose body is too slow', () => {
    const app = appWith((p) => p.defaults({ bandwidth: 8 }));
    expect([
      outcomeOf(app, KB, { latency: false })[1],
      outcomeOf(app, KB)[1],
      outcomeOf(app, KB, { timeout: 300 })[1],
    ]).toEqual([0, 1000, 300]);
  });
});

describe('fail()', () => {
  it('keeps matching requests from the server, by the first rule, until it is undone', () => {
    const app = appWith((p) => p.fail({ method: 'POST' }, 403));
    const undo = app.get('httpLatency').fail('/a', 500);
    const statuses = [
      outcomeOf(app),
      outcomeOf(app, '/a?', { method: 'POST' }),
      outcomeOf(app, '/b?'),
    ];
    undo();
    undo();
    expect([...statuses, outcomeOf(app)].map(([status]) => status)).toEqual([500, 403, 200, 200]);
    expect(app.wire.map(({ url }) => url[1])).toEqual(['b', 'a']);
  });

  it('tells requests of one digest apart', () => {
    const app = appWith((p) => p.fail('/b', 500));
    const results = ['/a', '/b', '/c', '/b'].map((url) => app.record(app.$http.get(url)));
    app.tick(100);
    expect(results.map(({ value }) => !!value)).toEqual([true, false, true, false]);
  });

  it('fails its share, the same ones for the same seed', () => {
    const draw = (seed) => {
      const app = appWith((p) => p.defaults({ seed }).fail('/a', 500, 0.3));
      return Array.from({ length: 200 }, () => outcomeOf(app)[0]);
    };
    const statuses = draw(1);
    expect(Math.abs(statuses.filter((status) => status === 500).length - 60)).toBeLessThan(20);
    expect(draw(1)).toEqual(statuses);
    expect(draw(2)).not.toEqual(statuses);
  });

  it('is delayed only with delayErrors', () => {
    const times = [false, true].map((delayErrors) =>
      outcomeOf(appWith((p) => p.defaults({ delay: 700, delayErrors }).fail('/a', 500))),
    );
    expect(times).toEqual([
      [500, 0],
      [500, 700],
    ]);
  });

  it('hangs for good without a timeout, and counts as loading', () => {
    const app = appWith((p) => p.fail('/a', 'hang'));
    expect([outcomeOf(app)[0], app.spinner.isLoading(), app.wire]).toEqual([undefined, true, []]);
  });

  it('ends the requests that hang under a rule when that is undone, and no others', () => {
    const app = appWith((p) => p.fail('/b', 'hang'));
    const undo = app.get('httpLatency').fail('/a', 'hang');
    const results = [app.send('/a'), app.send('/b')];
    app.tick(500);
    undo();
    app.tick(500);
    expect([results[0].reason.status <= 0, results[0].at, results[1]]).toEqual([true, 500, {}]);
  });

  it('spares cache hits and nointercept, caches no failure, and stops with enabled: false', () => {
    const app = appWith(() => {});
    const latency = app.get('httpLatency');
    outcomeOf(app, '/a?', { cache: true, params: { page: 1 } });
    latency.configure({ offline: true });
    const answered = [
      outcomeOf(app, '/a?', { cache: true, params: { page: 1 } }),
      outcomeOf(app, '/a?', { nointercept: true }),
      outcomeOf(app, '/b?', { cache: true }),
    ];
    latency.configure({ enabled: false });
    expect(
      [...answered, outcomeOf(app, '/b?', { cache: true })].map(([status]) => status === 200),
    ).toEqual([true, true, false, true]);
  });

  it('does nothing until the interceptor is registered', () => {
    expect(outcomeOf(appWith((p) => p.fail('/a', 500), { interceptors: [SPINNER] }))[0]).toBe(200);
  });

  it('works beneath a $http decorator, and over a $httpBackend that replaces the real one', () => {
    const decorator = [
      '$provide',
      (p) => void p.decorator('$http', ['$delegate', ($http) => $http]),
    ];
    const backend = jasmine.createSpy('$httpBackend');
    const app = appWith((p) => p.fail('/a', 500), {
      before: [decorator],
      modules: [['$provide', (p) => void p.value('$httpBackend', backend)]],
    });
    expect([outcomeOf(app)[0], backend.calls.count(), app.get('$httpBackend')]).toEqual([
      500,
      0,
      backend,
    ]);
  });
});
